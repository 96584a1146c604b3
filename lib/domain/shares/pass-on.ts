import { may } from "@/lib/access/decide";
import { following, isCoveredBy, outlasts } from "@/lib/access/delegation/passing-on";
import { sourceOf } from "@/lib/access/delegation/shares";
import { resourceOf } from "@/lib/access/policy";
import type { ShapeOf, StoredRow } from "@/lib/access/stored-row";
import { formatDate, lastDay } from "@/lib/base/time/format";
import { textsOf } from "@/lib/model/resources/value";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadByIds, loadRows } from "@/lib/rows/load";
import { at, idColumn } from "@/lib/rows/tables";
import { type Batch, changes, type Effect, fault, forbid, kept, type Kept, type Run } from "@/lib/rows/write/draft";
import { store } from "@/lib/rows/write/store";

/** Ties a share to the one that it passes on, if there is one, and holds it to that one's terms. */
export function tieToSource(
  { access, action }: Run<ShapeOf<"shares">>,
  draft: Kept<ShapeOf<"shares">>,
  row: StoredRow,
): void {
  const share = draft.after.values;
  const source = sourceOf(access, share, row, (each) => may(each, action, draft.before ?? draft.after));
  if (source === null) return;
  if (!source) return forbid(draft, "This was shared with you, so you can pass on no more than that one share gives.");
  // Another's share would come to end with this person's. And ids are ordered by time, which rules out a loop of sources.
  if (draft.before && (draft.before.values.sharedBy !== share.sharedBy || source.id >= share.id))
    return forbid(draft, "This was shared with you, so you can change only the shares that you have passed on.");

  share.until ??= source.until;
  if (source.until !== null && outlasts(share, source)) {
    const end = formatDate(lastDay(source.until, access.policy.settings.timeZone));
    fault(draft, ["until"], `The share that you were given ends on ${end}. Leave this empty to end with it.`);
  }
  draft.after.values.passedOnFrom = source.id;
}

/** A share that is made to go beyond its source is the editor's own from then on. One that stays within it stays tied. */
export async function untieIfWidened(run: Run<ShapeOf<"shares">>): Promise<void> {
  const drafts = kept(run).filter(({ after }) => after.values.passedOnFrom !== null);
  const ids = drafts.flatMap(({ after }) => textsOf(after.values.passedOnFrom));
  const sources = new Map((await loadByIds(run, run.resource, ids)).map((row) => [row.id, row.values]));
  for (const { after } of drafts) {
    const [share, source] = [after.values, sources.get(String(after.values.passedOnFrom))];
    if (!source || !isCoveredBy(source, share) || outlasts(share, source)) after.values.passedOnFrom = null;
  }
}

/** Whoever narrows or revokes a source meanwhile must wait, and then finds what was passed on from it. */
export async function lockSources(run: Run<ShapeOf<"shares">>): Promise<void> {
  const ids = kept(run).flatMap(({ after }) => textsOf(after.values.passedOnFrom));
  if (ids.length > 0) await loadRows(run, run.resource, (alias) => isAmong(idColumn(alias), ids), "share");
}

/** Narrows or removes what was passed on from these shares. Storing that comes back here, for the next in the chain. */
export async function followSources(batch: Batch, stored: readonly Effect<ShapeOf<"shares">>[]): Promise<void> {
  const sources = new Map(stored.flatMap((effect) => (effect.before ? [[effect.before.id, effect] as const] : [])));
  if (sources.size === 0) return;
  const resource = resourceOf(batch.access.policy, "shares");
  const passedOn = await loadRows(
    batch,
    resource,
    (alias) => isAmong({ sql: at(alias, "passed_on_from"), type: "uuid" }, sources.keys()),
    "update",
  );
  const transitions = passedOn.flatMap((before) => {
    const source = sources.get(String(before.values.passedOnFrom));
    if (!source?.before) return [];
    const terms = following(before.values, source.before.values, source.after && source.after.values);
    return { before, after: terms && { ...before, values: { ...before.values, ...terms } }, cause: source.cause };
  });
  const narrowed = transitions.filter((each) => each.after && changes(each, "actions", "fields", "until"));
  await store(batch, resource, "edit", narrowed);
  await store(
    batch,
    resource,
    "delete",
    transitions.filter(({ after }) => !after),
  );
}
