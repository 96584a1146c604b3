import { type SQL, sql } from "drizzle-orm";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Path, Problem } from "@/lib/model/problems/problem";
import { fieldOf, isSame, type Resource } from "@/lib/model/resources/resource";
import { listOf, nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { type Alias, at, columnOf, literal } from "@/lib/rows/tables";
import { fillsOf } from "./fill-defaults";
import { concern, type Concerned, countOf, noRows, pagesOf } from "./stored-rows";
import { type ValueRewrite, valueRewrites } from "./value-rewrites";

/** Stored values that a change of a type drops. */
export interface Loss extends Concerned {
  /** Tells it from the other losses of the same change. */
  key: string;
  /** The part of the type whose change causes it. */
  path: Path;
  /** Such as "the budget of 3 projects". */
  what: string;
}

/** What must happen to a type's stored rows for them to fit it after a change. */
export interface RowPlan {
  edits: { before: StoredRow; after: StoredRow }[];
  deletions: StoredRow[];
  losses: Loss[];
  /** The ids of all the rows behind each loss, by its key. Hidden rows are among them, so they stay on the server. */
  lostIds: Map<string, string[]>;
  /** Values that cannot be converted. Consent does not get past these. */
  problems: Problem[];
  /** The rows behind each of those problems. */
  stuck: Loss[];
}

/** `after` is absent when the type is deleted. */
export async function planRows(actor: Actor, before: Resource, after: Resource | undefined): Promise<RowPlan> {
  const plan: RowPlan = { edits: [], deletions: [], losses: [], lostIds: new Map(), problems: [], stuck: [] };
  if (before.external) return plan;
  if (!after || after.external) return planDeletion(actor, before, after ? ["external"] : [], plan);

  const changes = valueRewrites(actor, before, after).map((change) => ({
    change,
    lost: noRows(),
    stuck: noRows(),
    ids: [] as string[],
  }));
  const filled = Object.fromEntries(fillsOf(before, after).map(({ field, value }) => [field.key, value]));
  const isFilling = Object.keys(filled).length > 0;
  if (changes.length === 0 && !isFilling) return plan;
  const isConcerned = (alias: Alias): SQL =>
    sql`(${sql.join(
      changes.map(({ change }) => holds(actor, alias, change)),
      sql` or `,
    )})`;
  for await (const rows of pagesOf(actor, before, isFilling ? undefined : isConcerned)) {
    const edits = rows.map((row) => ({ before: row, after: { ...row, values: { ...row.values, ...filled } } }));
    for (const { change, lost, stuck, ids } of changes) {
      const rewrite = await change.prepare(rows);
      for (const edit of edits) {
        const stored = edit.after.values[change.key] ?? null;
        if (stored === null) continue;
        const { value, isLoss } = rewrite(stored);
        if (value === undefined || isLoss)
          concern(value === undefined ? stuck : lost, actor.access, edit.before, [change.key]);
        if (value !== undefined && isLoss) ids.push(edit.before.id);
        if (value !== undefined) edit.after.values[change.key] = value;
      }
    }
    plan.edits.push(
      ...edits.filter(
        (edit) =>
          isFilling || changes.some(({ change: { key } }) => !isSame(edit.before.values[key], edit.after.values[key])),
      ),
    );
  }

  for (const { change, lost, stuck, ids } of changes) {
    const key = `${change.about.key} ${change.key}`;
    plan.lostIds.set(key, ids);
    const path = change.about.added ? ["fields", change.about.key] : ["scope"];
    if (lost.count > 0)
      plan.losses.push({ ...lost, key, path, what: `${change.loss} of ${countOf(lost.count, before)}` });
    if (stuck.count > 0) {
      const what = `The ${nounOf(change.about.label)} of ${countOf(stuck.count, before)}`;
      plan.stuck.push({ ...stuck, key, path, what });
      plan.problems.push({
        path,
        code: "unconvertible",
        message: `${what} cannot be converted${titlesIn(stuck)}. Change or empty it there first.`,
      });
    }
  }
  return plan;
}

async function planDeletion(actor: Actor, resource: Resource, path: Path, plan: RowPlan): Promise<RowPlan> {
  const lost = noRows();
  for await (const rows of pagesOf(actor, resource)) {
    plan.deletions.push(...rows);
    for (const row of rows) concern(lost, actor.access, row, []);
  }
  const key = "rows";
  plan.lostIds.set(
    key,
    plan.deletions.map(({ id }) => id),
  );
  return lost.count > 0 ? { ...plan, losses: [{ ...lost, key, path, what: countOf(lost.count, resource) }] } : plan;
}

function holds({ access }: Actor, alias: Alias, { key }: ValueRewrite): SQL {
  const field = fieldOf(alias.resource, key);
  return field && !field.added
    ? sql`${columnOf(alias, field, access.clock).sql} is not null`
    : sql`${at(alias, "added")} ? ${literal(key)}`;
}

function titlesIn({ count, rows }: Concerned): string {
  const rest = count > rows.length ? [`${count - rows.length} more`] : [];
  return rows.length > 0 ? `: ${listOf([...rows.map(({ title }) => `“${title}”`), ...rest])}` : "";
}
