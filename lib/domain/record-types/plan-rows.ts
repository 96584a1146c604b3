import { or, type SQL, sql } from "drizzle-orm";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Path, Problem } from "@/lib/model/problems/problem";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import { listOf, nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import type { Lock } from "@/lib/rows/load";
import { type Alias, at, columnOf, literal } from "@/lib/rows/tables";
import type { Change } from "@/lib/rows/write/change";
import { type ValueRewrite, valueRewrites } from "./convert-value";
import { concern, type Concerned, countOf, fillsOf, noRows, pagesOf } from "./stored-rows";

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
interface RowPlan {
  edits: { before: StoredRow; after: StoredRow }[];
  deletions: { before: StoredRow; after: null }[];
  losses: Loss[];
  /** The ids of all the rows behind each loss, by its key. Hidden rows are among them, so they stay on the server. */
  lostIds: Map<string, string[]>;
  /** Values that cannot be converted. Consent does not get past these. */
  problems: Problem[];
  /** The rows behind each of those problems. */
  stuck: Loss[];
}

/** `after` is absent when the type is deleted. */
export async function planRows(
  actor: Actor,
  before: Resource,
  after: Resource | undefined,
  lock?: Lock,
): Promise<RowPlan> {
  const plan: RowPlan = { edits: [], deletions: [], losses: [], lostIds: new Map(), problems: [], stuck: [] };
  if (before.external) return plan;
  if (!after || after.external) return planDeletion(actor, before, after ? ["external"] : [], plan);

  const rewrites = valueRewrites(actor, storedPart(before), storedPart(after));
  const changes = rewrites.map((change) => ({ change, lost: noRows(), stuck: noRows(), ids: [] as string[] }));
  const filled = Object.fromEntries(fillsOf(before, after).map(([field, value]) => [field.key, value]));
  const isFilling = Object.keys(filled).length > 0;
  if (changes.length === 0 && !isFilling) return plan;
  const isConcerned = (alias: Alias): SQL => or(...rewrites.map((each) => holds(actor, alias, each))) ?? sql`false`;
  const isChanged = ({ before, after }: RowPlan["edits"][number]): boolean =>
    isFilling || rewrites.some(({ key }) => !isSame(before.values[key], after.values[key]));
  for await (const rows of pagesOf(actor, before, isFilling ? undefined : isConcerned, lock)) {
    const edits = rows.map((row) => ({ before: row, after: { ...row, values: { ...row.values, ...filled } } }));
    for (const { change, lost, stuck, ids } of changes) {
      const rewrite = await change.prepare(rows);
      for (const edit of edits) {
        const stored = edit.after.values[change.key] ?? null;
        if (stored === null) continue;
        const { value, isLoss } = rewrite(stored);
        if (value === undefined) concern(stuck, actor.access, edit.before, [change.key]);
        else edit.after.values[change.key] = value;
        if (value === undefined || !isLoss) continue;
        concern(lost, actor.access, edit.before, [change.key]);
        ids.push(edit.before.id);
      }
    }
    plan.edits.push(...edits.filter(isChanged));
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
      const message = `${what} cannot be converted${titlesIn(stuck)}. Change or empty it there first.`;
      plan.problems.push({ path, code: "unconvertible", message });
    }
  }
  return plan;
}

async function planDeletion(actor: Actor, resource: Resource, path: Path, plan: RowPlan): Promise<RowPlan> {
  const lost = noRows();
  for await (const rows of pagesOf(actor, resource)) {
    plan.deletions.push(...rows.map((before) => ({ before, after: null })));
    for (const row of rows) concern(lost, actor.access, row, []);
  }
  const key = "rows";
  const ids = plan.deletions.map(({ before }) => before.id);
  plan.lostIds.set(key, ids);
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

/** A refusal for each loss that the consent does not cover. */
export function lackingConsent({ losses, lostIds }: RowPlan, consent: Change["allowDataLoss"]): Problem[] {
  if (consent === true) return [];
  const isListed = ({ key }: Loss): boolean => {
    const listed = consent ? consent.find((each) => each.key === key) : undefined;
    if (!listed) return false;
    // A review names some rows and counts the rest, so a row that it did not name must fit in that count.
    const named = new Set(listed.rows.map(({ id }) => id));
    return (lostIds.get(key) ?? []).filter((id) => !named.has(id)).length <= listed.count - named.size;
  };
  return losses
    .filter((loss) => !isListed(loss))
    .map(({ path, what }) => ({ path, code: "data-loss", params: { what }, message: `This would delete ${what}.` }));
}

/** A field that becomes a total loses its values, as if it were deleted. */
function storedPart(resource: Resource): Resource {
  return { ...resource, fields: resource.fields.filter(({ total }) => !total) };
}
