import { type SQL, sql } from "drizzle-orm";
import { comparableText, isUnusualEmail } from "@/db/schema/expressions";
import { may } from "@/lib/access/decide";
import type { StoredRow } from "@/lib/access/stored-row";
import { comparable, ignoresCase } from "@/lib/model/resources/comparable";
import { type Field, fieldOf, isSame, type Value } from "@/lib/model/resources/resource";
import { inSentence, listOf, nounOf } from "@/lib/model/resources/words";
import { takeLock } from "@/lib/platform/locks";
import { asText, type Column, isAmong } from "../condition-sql";
import { aliasOf, columnOf, fromRows } from "../tables";
import { changes, type Draft, fault, isValid, type Run } from "./draft";

/** At most `max` rows may agree on these fields. `unique` is the case of one. */
interface Count {
  fields: Field[];
  max: number;
  kind: "indexed" | "unique" | "limit";
}

/** The group that each draft would enter, and how many rows each of those groups has. */
interface Tally {
  count: Count;
  /** A row that only respells its address is in its group already. */
  entering: Map<Draft, { group: string; isIn: boolean }>;
  sizes: Map<string, number>;
}

export async function checkCounts(run: Run): Promise<void> {
  const { resource } = run;
  const count = (kind: Count["kind"], keys: string[], max = 1): Count => ({
    kind,
    max,
    fields: keys.flatMap((key) => fieldOf(resource, key) ?? []),
  });
  const counts = [
    count("indexed", ["key"]),
    ...resource.fields.flatMap(({ key, identifies }) => (identifies ? count("indexed", [key]) : [])),
    ...resource.unique.map((keys) => count("unique", keys)),
    ...(resource.limit ? [count("limit", resource.limit.per, resource.limit.max)] : []),
  ];
  const tallies: Tally[] = [];
  for (const each of counts) tallies.push(await tally(run, each));

  // Row by row, so that one that any count refuses takes no place in the others.
  for (const draft of run.drafts) {
    const entered = tallies.flatMap(({ count, entering, sizes }) => {
      const { group, isIn } = entering.get(draft) ?? {};
      return group === undefined ? [] : [{ count, sizes, group, size: (sizes.get(group) ?? 0) - Number(isIn) }];
    });
    for (const { count, size } of entered) if (size >= count.max) refuse(run, draft, count);
    if (isValid(draft)) for (const { sizes, group, size } of entered) sizes.set(group, size + 1);
  }
}

async function tally(run: Run, count: Count): Promise<Tally> {
  const keys = count.fields.map((field) => field.key);
  const groupOf = (row: StoredRow): Value[] => count.fields.map((field) => comparable(field, row.values[field.key]));
  const moves = run.drafts.flatMap((draft) => {
    if (draft.refusal || !draft.after) return [];
    const group = groupOf(draft.after);
    const isIn = draft.before !== null && isSame(groupOf(draft.before), group);
    const isSkipped =
      (isIn && !(count.kind === "indexed" && changes(draft, ...keys))) ||
      draft.problems.some(({ path }) => keys.includes(String(path[0]))) ||
      (count.kind !== "limit" && group.includes(null));
    return isSkipped ? [] : [{ draft, group, isIn }];
  });
  const entering = new Map(moves.map(({ draft, group, isIn }) => [draft, { group: JSON.stringify(group), isIn }]));
  if (moves.length === 0) return { count, entering, sizes: new Map() };

  // A unique index stands behind keys and e-mails. What is declared at run time has none, so its writers take turns.
  if (count.kind !== "indexed") await takeLock(run.db, `count:${run.resource.key}`);
  const groups = moves.map(({ group }) => group);
  return { count, entering, sizes: await groupSizes(run, count.fields, groups) };
}

async function groupSizes(
  { db, access, resource }: Run,
  fields: Field[],
  groups: Value[][],
): Promise<Map<string, number>> {
  const alias = aliasOf(resource);
  const columns = fields.map((field): Column => {
    const column = columnOf(alias, field, access.clock);
    if (ignoresCase(field)) return { sql: comparableText(column.sql), type: "text" };
    return column.type === "timestamptz" ? { sql: asText(column), type: "text" } : column;
  });
  const matches = columns.map((column, index): SQL => {
    const values = new Set(groups.map((group) => group[index] ?? null));
    const orEmpty = values.delete(null) ? sql`or ${column.sql} is null` : sql``;
    // SQL cannot tell the canonical form of an address that 0.1.0 stored, so the candidates are compared below.
    const orUnusual = fields[index]?.type === "email" ? sql`or ${isUnusualEmail(column.sql)}` : sql``;
    return sql`(${isAmong(column, values)} ${orEmpty} ${orUnusual})`;
  });
  const rows = await db.execute<{ grouped: Value[]; size: number }>(sql`
    select jsonb_build_array(${sql.join(
      columns.map((column) => column.sql),
      sql`, `,
    )}) as grouped, count(*)::int as size
    ${fromRows(alias)} and ${sql.join([sql`true`, ...matches], sql` and `)} group by 1`);
  const sizes = new Map<string, number>();
  for (const { grouped, size } of rows) {
    const group = JSON.stringify(fields.map((field, index) => comparable(field, grouped[index])));
    sizes.set(group, (sizes.get(group) ?? 0) + size);
  }
  return sizes;
}

function refuse({ access, resource }: Run, draft: Draft, { fields, max, kind }: Count): void {
  const row = draft.before ?? draft.after;
  const isShown = fields.every(
    ({ key, carried }) => carried || draft.written.includes(key) || (row && may(access, "view", row, key)),
  );
  const labels = listOf(fields.map((field) => nounOf(field.label)));
  const field = fields.findLast(({ key }) => draft.written.includes(key));
  const path = field ? [field.key] : [];
  const duplicate = isShown
    ? `Another ${resource.singular} already has this ${labels}.`
    : `There is already such a ${resource.singular}.`;
  if (kind !== "limit") return fault(draft, path, duplicate, "duplicate");
  const rows = max === 1 ? `one ${resource.singular}` : `${max} ${inSentence(resource.label)}`;
  fault(draft, path, `There can be only ${rows}${fields.length > 0 && isShown ? ` for each ${labels}` : ""}.`, "limit");
}
