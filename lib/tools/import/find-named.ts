import { sql } from "drizzle-orm";
import { folded } from "@/db/schema/expressions";
import { may } from "@/lib/access/decide";
import { groupBy } from "@/lib/base/group-by";
import { inBatches } from "@/lib/base/pace";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { isStorable } from "@/lib/model/resources/value-schema";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { accessFilter, maskedColumn } from "@/lib/rows/filter";
import { findRows } from "@/lib/rows/get";
import { aliasOf, fromRows, idColumn } from "@/lib/rows/tables";
import { handleIn } from "@/lib/tools/export/notation";
import { quoted } from "./cells/reading";

export interface Named {
  /** More than one if the name is ambiguous. */
  ids: string[];
  by: "handle" | "title";
  /** The e-mail of a person who may be assigned but not viewed. */
  unseen?: string;
}

/** The visible rows that these names stand for: by id, key or e-mail, and failing that by title. */
export async function findNamed(
  actor: Actor,
  resource: Resource,
  names: ReadonlySet<string>,
  anyEmail = false,
): Promise<Map<string, Named>> {
  const handles = [...names].flatMap((name) => [name, handleIn(name) ?? name]);
  const byHandle = new Map(
    await inBatches(handles, async (some) =>
      [...(await findRows(actor, resource, some, { anyEmail }))].map(([name, row]): [string, Named] => [
        name,
        { ids: [row.id], by: "handle", unseen: may(actor.access, "view", row) ? undefined : name },
      ]),
    ),
  );
  const found = (name: string): Named | undefined => byHandle.get(handleIn(name) ?? name) ?? byHandle.get(name);
  const byTitle = await findTitled(
    actor,
    resource,
    [...names].filter((name) => !found(name)),
  );
  return new Map(
    [...names].map((name) => [name, found(name) ?? { ids: byTitle.get(name.toLowerCase()) ?? [], by: "title" }]),
  );
}

/** One query for all titles, since each query reads the whole resource. A hidden title counts as empty. */
async function findTitled(
  { db, access }: Actor,
  resource: Resource,
  titles: readonly string[],
): Promise<Map<string, string[]>> {
  const field = fieldOf(resource, resource.title ?? "");
  if (!field || titles.length === 0) return new Map();
  const alias = aliasOf(resource);
  const title = folded(maskedColumn(access, alias, field).sql);
  const wanted = titles.filter(isStorable).map((each) => each.toLowerCase());
  const rows = await db.execute<{ id: string; title: string }>(sql`
    select ${idColumn(alias).sql}, ${title} as title ${fromRows(alias)}
    and ${accessFilter(access, alias)} and ${isAmong({ sql: title, type: "text" }, wanted)}`);
  return new Map([...groupBy(rows, (row) => row.title)].map(([text, same]) => [text, same.map(({ id }) => id)]));
}

export function whyNotNamed(resource: Resource, name: string, count: number): string {
  if (count === 0) return `There is no ${resource.singular} ${quoted(name)}.`;
  return `More than one ${resource.singular} is called ${quoted(name)}. Give the ${resource.key === "people" ? "e-mail" : "key"} or id.`;
}
