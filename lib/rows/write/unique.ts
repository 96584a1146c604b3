import { sql } from "drizzle-orm";
import { comparable } from "@/lib/model/resources/comparable";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { isSame, type Value } from "@/lib/model/resources/value";
import { listOf, nounOf } from "@/lib/model/resources/words";
import { takeLock } from "@/lib/platform/locks";
import { aliasOf, fromRows } from "../tables";
import { changes, type Draft, fault, isValid, type Run } from "./draft";
import { groupOf, groupSql, isGroupShown, pathAmong } from "./row-groups";

/** No two rows may agree on these fields. */
interface Unique {
  fields: Field[];
  /** An index of the database stands behind it. */
  isIndexed: boolean;
}

/** The group that each draft would enter, and how many rows each of those groups has. */
interface Tally {
  unique: Unique;
  /** A row that only respells its address is in its group already. */
  entering: Map<Draft, { group: string; isIn: boolean }>;
  sizes: Map<string, number>;
}

export async function checkUnique(run: Run): Promise<void> {
  const { resource } = run;
  const unique = (keys: string[], isIndexed: boolean): Unique => ({
    isIndexed,
    fields: keys.flatMap((key) => fieldOf(resource, key) ?? []),
  });
  const demands = [
    unique(["key"], true),
    ...resource.fields.flatMap(({ key, identifies }) => (identifies ? unique([key], true) : [])),
    ...resource.unique.map((keys) => unique(keys, false)),
  ];
  const tallies: Tally[] = [];
  for (const each of demands) tallies.push(await tally(run, each));

  // Row by row, so that one that any of them refuses takes no place in the others.
  for (const draft of run.drafts) {
    const entered = tallies.flatMap(({ unique, entering, sizes }) => {
      const { group, isIn } = entering.get(draft) ?? {};
      return group === undefined ? [] : [{ unique, sizes, group, size: (sizes.get(group) ?? 0) - Number(isIn) }];
    });
    for (const { unique, size } of entered) if (size > 0) refuse(run, draft, unique);
    if (isValid(draft)) for (const { sizes, group, size } of entered) sizes.set(group, size + 1);
  }
}

async function tally(run: Run, unique: Unique): Promise<Tally> {
  const { fields, isIndexed } = unique;
  const keys = fields.map((field) => field.key);
  const moves = run.drafts.flatMap((draft) => {
    if (draft.refusal || !draft.after) return [];
    const group = groupOf(fields, draft.after.values);
    const isIn = draft.before !== null && isSame(groupOf(fields, draft.before.values), group);
    const isSkipped =
      (isIn && !(isIndexed && changes(draft, ...keys))) ||
      draft.problems.some(({ path }) => keys.includes(String(path[0]))) ||
      group.includes(null);
    return isSkipped ? [] : [{ draft, group, isIn }];
  });
  const entering = new Map(moves.map(({ draft, group, isIn }) => [draft, { group: JSON.stringify(group), isIn }]));
  const sizes = new Map<string, number>();
  if (moves.length === 0) return { unique, entering, sizes };

  // What is declared at run time has no unique index, so its writers take turns.
  if (!isIndexed) await takeLock(run.db, `count:${run.resource.key}`);
  const alias = aliasOf(run.resource);
  const { group, isIn } = groupSql(
    alias,
    fields,
    moves.map((move) => move.group),
    run.access.clock,
  );
  const rows = await run.db.execute<{ grouped: Value[]; size: number }>(
    sql`select ${group} as grouped, count(*)::int as size ${fromRows(alias)} and ${isIn} group by 1`,
  );
  for (const { grouped, size } of rows) {
    const name = JSON.stringify(fields.map((field, index) => comparable(field, grouped[index])));
    sizes.set(name, (sizes.get(name) ?? 0) + size);
  }
  return { unique, entering, sizes };
}

function refuse({ access, resource }: Run, draft: Draft, { fields }: Unique): void {
  const labels = listOf(fields.map((field) => nounOf(field.label)));
  const message = isGroupShown(access, draft, fields)
    ? `Another ${resource.singular} already has this ${labels}.`
    : `Another ${resource.singular} already has the same values.`;
  fault(draft, pathAmong(draft, fields), message, "duplicate");
}
