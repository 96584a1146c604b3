import { type SQL, sql } from "drizzle-orm";
import { answerCan } from "@/lib/access/can";
import { maxOf, type ReadyLimit, useFrom, useOf } from "@/lib/access/limits";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import type { Operand, Test } from "@/lib/model/conditions/condition";
import { all } from "@/lib/model/conditions/logic";
import { mapComparisons } from "@/lib/model/conditions/operands";
import { comparable } from "@/lib/model/resources/comparable";
import type { Field } from "@/lib/model/resources/resource";
import type { Usage, Use } from "@/lib/model/resources/usage";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { asText, isAmong } from "@/lib/rows/condition-sql";
import { predicateToSql } from "@/lib/rows/filter";
import { selectByIds } from "@/lib/rows/select";
import { aliasOf, columnOf, fromRows, idColumn } from "@/lib/rows/tables";
import { groupOf, groupSql } from "@/lib/rows/write/row-groups";
import type { Moved, Threat } from "./threats";

/** One group of a limit that a batch may have overfilled. */
export interface Group {
  values: Value[];
  before: Usage;
  /** As it is now, but without the rows that the batch has moved. `id` is one of the rows behind a use. */
  rest: Usage & { uses: (Use & { id: string })[] };
  /** What those rows take now, in the order of the batch. */
  added: { row: Moved; use: Use }[];
  /** The changes that took a row out of it, or changed a row that `per` names. */
  left: Moved[];
  above: Moved[];
}

type Stored = { values: Value[]; uses: Group["rest"]["uses"] };

/** Reads the threatened groups. The batch's own rows are taken from memory, so they need not be stored yet. */
export async function loadGroups(actor: Actor, threat: Threat): Promise<Group[]> {
  const { limit, moved, growing, above } = threat;
  const { clock } = actor.access;
  const groups = growing
    .flatMap(({ before, after }) => [before ?? [], after ?? []].flat())
    .map((row) => groupOf(limit.per, row.values));
  const stored = await loadStored(actor, threat, groups, all([limit.when, above.length > 0 || inWindow(threat)]));
  const own = moved.flatMap(({ after }) => (after && above.length > 0 ? [groupOf(limit.per, after.values)] : []));
  const named = new Map(
    [...groups, ...own, ...[...stored.values()].map(({ values }) => values)].map((each) => [
      JSON.stringify(each),
      each,
    ]),
  );
  const parents = await loadParents(actor, limit, [...named.values()]);
  const movedIn = (side: "before" | "after"): Map<string, Moved[]> =>
    groupBy(moved, (row) => (row[side] ? JSON.stringify(groupOf(limit.per, row[side].values)) : ""));
  const [leaving, entering] = [movedIn("before"), movedIn("after")];
  const changedAbove = new Map(above.map((row) => [row.id, row]));

  const found: Group[] = [];
  for (const [name, values] of named) {
    const changed = values.flatMap((value) => changedAbove.get(String(value)) ?? []);
    const relatedAt = (side: "before" | "after"): Record<string, Values | undefined> =>
      Object.fromEntries(
        limit.above.flatMap(({ through }) => {
          const id = String(through && values[limit.per.indexOf(through)]);
          return through ? [[through.key, changedAbove.get(id)?.[side]?.values ?? parents.get(id)]] : [];
        }),
      );
    const [was, is] = [relatedAt("before"), relatedAt("after")];
    const useAt = (row: StoredRow | null, related: typeof was): Use[] =>
      row ? useOf(limit, { ...row, related: { ...row.related, ...related } }, clock) : [];
    const earlier =
      changed.length > 0
        ? await loadStored(actor, { ...threat, above: [] }, [values], withRelated(limit.when, was))
        : stored;
    const left = leaving.get(name) ?? [];
    found.push({
      values,
      before: {
        max: maxOf(limit, was),
        uses: [...(earlier.get(name)?.uses ?? []), ...left.flatMap((row) => useAt(row.before, was))],
      },
      rest: { max: maxOf(limit, is), uses: stored.get(name)?.uses ?? [] },
      added: (entering.get(name) ?? []).flatMap((row) => useAt(row.after, is).map((use) => ({ row, use }))),
      left,
      above: changed,
    });
  }
  return found;
}

/** Adds up the other rows of these groups, and of all groups under a changed row. */
async function loadStored(
  { db, access }: Actor,
  { limit, moved, above }: Threat,
  groups: readonly Value[][],
  counts: Test,
): Promise<Map<string, Stored>> {
  const { resource, per, sum, during } = limit;
  const alias = aliasOf(resource);
  const column = (field: Field): ReturnType<typeof columnOf> => columnOf(alias, field, access.clock);
  const { group, isIn } = groupSql(alias, per, groups, access.clock);
  const changed = above.map(({ id }) => id);
  const below = changed.length > 0 ? per.filter(({ to }) => to).map((field) => isAmong(column(field), changed)) : [];
  const places: SQL[] = [...(groups.length > 0 ? [sql`(${isIn})`] : []), ...below];
  const period = during.map((field) => asText(column(field)));
  const rows = await db.execute<{ grouped: Value[]; period: Value[]; amount: string; id: string }>(sql`
    select ${group} as grouped, jsonb_build_array(${sql.join(period, sql`, `)}) as period,
      ${sum ? sql`coalesce(sum(${column(sum).sql}), 0)` : sql`count(*)`}::text as amount,
      ${during.length > 0 ? sql`min(t.id::text)` : sql`''`} as id
    ${fromRows(alias)} and (${sql.join(places, sql` or `)}) and ${predicateToSql(access, alias, answerCan(counts))}
      and not ${isAmong(
        idColumn(alias),
        moved.map(({ id }) => id),
      )}
    group by 1, 2`);

  const stored = new Map<string, Stored>();
  for (const { grouped, period, amount, id } of rows) {
    const values = per.map((field, index) => comparable(field, grouped[index]));
    if (during.length > 0 && values.includes(null)) continue;
    const known = stored.get(JSON.stringify(values)) ?? { values, uses: [] };
    known.uses.push(...useFrom(limit, period, amount).map((use) => ({ ...use, id })));
    stored.set(JSON.stringify(values), known);
  }
  return stored;
}

/** Rows whose period lies apart from all that have changed make no difference. */
function inWindow({ limit: { during }, growing }: Threat): Test {
  const [start, end] = during;
  if (!start || !end) return true;
  const moments = growing
    .flatMap(({ before, after }) =>
      during.flatMap(({ key }) => textsOf([before?.values[key] ?? null, after?.values[key] ?? null])),
    )
    .sort();
  const is = (field: Field, operator: "lte" | "gte", value: Value = null): Test => ({
    kind: "comparison",
    operator,
    left: { from: "row", field },
    right: { from: "value", value },
  });
  return all([is(start, "lte", moments.at(-1)), is(end, "gte", moments[0])]);
}

/** The rows that `per` names, read after the locks. */
async function loadParents(actor: Actor, { above, per }: ReadyLimit, groups: Value[][]): Promise<Map<string, Values>> {
  const parents = new Map<string, Values>();
  for (const field of new Set(above.flatMap(({ through }) => through ?? []))) {
    const ids = groups.flatMap((values) => textsOf(values[per.indexOf(field)]));
    const rows = await selectByIds(actor, resourceOf(actor.access.policy, field.to ?? ""), ids);
    for (const { id, values } of rows) parents.set(id, values);
  }
  return parents;
}

/** The test as it read while these were the rows that its references lead to. */
function withRelated(test: Test, related: Record<string, Values | undefined>): Test {
  const bound = (operand: Operand): Operand =>
    operand.from === "row" && operand.through && operand.through.key in related
      ? { from: "value", value: related[operand.through.key]?.[operand.field.key] ?? null }
      : operand;
  return mapComparisons(test, (each) => ({ ...each, left: bound(each.left), right: bound(each.right) }));
}
