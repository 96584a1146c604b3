import { type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { toInstant } from "@/db/schema/columns";
import type { Access } from "@/lib/access/access";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Clock } from "@/lib/model/conditions/evaluate";
import { isProjectField } from "@/lib/model/resources/project-fields";
import type { Resource } from "@/lib/model/resources/resource";
import { isId, textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { isAmong } from "./condition-sql";
import {
  aliasOf,
  at,
  columnsOf,
  fromHeldBy,
  fromRows,
  groupsOf,
  idColumn,
  lastSignIn,
  usesTwoStep,
  type Alias,
} from "./tables";

/** What unmasked rows are read with. An actor is one. */
export interface Reader {
  db: Database;
  access: Pick<Access, "policy" | "clock"> | Access;
}

export type Raw = Record<string, unknown>;

/** Stored rows without their facts. */
export async function select<Shape extends Values>(
  { db, access }: Reader,
  resource: Resource<Shape>,
  rest: SQL,
): Promise<StoredRow<Shape>[]> {
  const raws = await db.execute<Raw>(sql`select ${selection(aliasOf(resource), access.clock)} ${rest}`);
  return raws.map((raw) => decode(resource, raw));
}

export function selection(alias: Alias, clock: Clock): SQL {
  const columns = sql.raw(`${alias.name}.*`);
  if (alias.resource.belongs !== "crews") return columns;
  return sql`${columns}, ${lastSignIn(alias)} as last_sign_in_at, ${usesTwoStep(at(alias, "id"))} as two_step,
    (select json_agg(json_build_array(held.role, held.project) order by held.role) ${fromHeldBy(alias, clock)}) as held,
    ${groupsOf(alias, clock)} as groups`;
}

export function decode<Shape extends Values>(resource: Resource<Shape>, raw: Raw): StoredRow<Shape> {
  const columns = columnsOf(resource);
  const added = raw.added as Values | undefined;
  const values: Values = {};
  for (const field of resource.fields) {
    const value = (field.added ? added?.[field.key] : raw[columns[field.key]?.name ?? ""]) ?? null;
    values[field.key] =
      field.type === "dateTime" && !field.added && value ? toInstant(String(value)) : (value as Value);
  }
  // They are kept while the row is outside their project, and come back with it. A mask shows only the row's fields.
  for (const key in added) if (isProjectField(key)) values[key] = added[key] ?? null;
  values.version ??= 1;
  const id = String(raw.id);
  // Rows that are made by spreading do not share a shape, and every decision on them then takes twice as long.
  const placedIn = (places: string[]): StoredRow<Shape> => ({ resource, id, values: values as Shape, places });
  if (resource.belongs === "itself") return Object.assign(placedIn([id]), { projectPath: raw.path as string[] });
  if (resource.belongs !== "crews") return placedIn(textsOf(values.project));

  const held = (raw.held ?? []) as [role: string, project: string | null][];
  const rolesOf = (some: typeof held): Value => (some.length > 0 ? [...new Set(some.map(([role]) => role))] : null);
  values.roles = rolesOf(held.filter(([, project]) => project === null));
  values.projectRoles = rolesOf(held.filter(([, project]) => project !== null));
  values._groups = (raw.groups ?? null) as Value;
  values.lastSignInAt = raw.last_sign_in_at ? toInstant(String(raw.last_sign_in_at)) : null;
  values._twoStep = raw.two_step === true;
  return placedIn(held.flatMap(([, project]) => project ?? []));
}

export async function selectByIds(reader: Reader, resource: Resource, ids: readonly string[]): Promise<StoredRow[]> {
  const [alias, wanted] = [aliasOf(resource), new Set(ids.filter(isId))];
  return wanted.size === 0
    ? []
    : select(reader, resource, sql`${fromRows(alias)} and ${isAmong(idColumn(alias), wanted)}`);
}
