import { sql } from "drizzle-orm";
import { personId, type Access } from "@/lib/access/access";
import { may, mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { predicate } from "@/lib/access/predicate";
import { groupBy } from "@/lib/base/group-by";
import { noSuchResource, refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { type OnDelete, onDeleteOf, type Resource } from "@/lib/model/resources/resource";
import { inSentence, quantity } from "@/lib/model/resources/words";
import type { Actor } from "./actor";
import { isAmong } from "./condition-sql";
import { accessFilter } from "./filter";
import { findRow } from "./get";
import { mayRestoreIn } from "./may-restore";
import { falloutOf, loadReferrers, referencesTo, type Referrer } from "./referrers";
import { rowsInWords } from "./rows-in-words";
import { aliasOf, at, fromRows } from "./tables";
import type { Change, Outcome } from "./write/change";
import { ownedBy } from "./write/owned";
import { writeOne } from "./write/write";

export interface Deletion {
  ok: true;
  consequences: string[];
  /** This person could bring it back from the history. */
  isRestorable: boolean;
}

/** Tries the deletion and rolls it back, so that a refusal is known before anyone confirms. */
export async function describeDeletion(actor: Actor, resourceKey: string, name: string): Promise<Deletion | Refusal> {
  const resource = actor.access.policy.resources.get(resourceKey);
  if (!resource) return noSuchResource();
  const row = await findRow(actor, resourceKey, name);
  if (!row) return rowIsGone(resource);
  const tried = await writeOne(actor, { resource: resourceKey, action: "delete", row: row.id }, { dryRun: true });
  if (!tried.ok) return tried;
  const consequences = await consequencesOfDeleting(actor, resource, [row.id]);
  return { ok: true, consequences, isRestorable: mayRestoreIn(actor.access, resource, row.places[0]) };
}

/** Deletes a row, unless more would go with it than its confirmation listed. */
export async function deleteAsShown(
  actor: Actor,
  change: Change & { row: string },
  shown: readonly string[],
): Promise<Outcome> {
  const row = await findRow(actor, change.resource, change.row);
  const now = row ? await consequencesOfDeleting(actor, row.resource, [row.id]) : [];
  const unseen = now.filter((sentence) => !shown.includes(sentence));
  if (unseen.length === 0) return writeOne(actor, change);
  return refusal(
    "stale",
    "Nothing was deleted, because what goes with it has changed. Check the list, and confirm again.",
  );
}

/** What goes with these rows, in sentences. Only what the person may see is counted. */
export async function consequencesOfDeleting(
  actor: Actor,
  resource: Resource,
  ids: readonly string[],
): Promise<string[]> {
  if (ids.length === 0) return [];
  const { policy } = actor.access;
  const single = ids[0] === personId(actor.access) ? "your account" : `this ${resource.singular}`;
  const these = ids.length === 1 ? single : `these ${inSentence(resource.label)}`;
  const owned = [
    ...ownedBy(policy, resource).flatMap(({ field, ...each }) => (field.ofRoles ? [] : { ...each, key: field.key })),
    { resource: resourceOf(policy, "shares"), key: "row", words: [`share of ${these}`, `shares of ${these}`] },
  ];
  const sentences: string[] = [];
  for (const {
    resource: other,
    key,
    words: [one = "", many],
  } of owned) {
    const count = await countVisible(actor, other, key, ids);
    if (count > 0) sentences.push(`${quantity(count, one, many)} will be removed.`);
  }
  return [...sentences, ...(await falloutInWords(actor, resource, ids, these))];
}

async function falloutInWords(
  actor: Actor,
  resource: Resource,
  ids: readonly string[],
  these: string,
): Promise<string[]> {
  const { access } = actor;
  const fallout = falloutOf(await loadReferrers(actor, resource, ids), ids);
  const isSeen = ({ row, field }: Referrer): boolean => may(access, "view", row, field.key);
  const going = [...groupBy(fallout.delete.filter(isSeen), ({ row }) => row.resource.key).values()];
  const staying = groupBy(fallout.empty.filter(isSeen), ({ field }) => field);
  const sentences = [
    ...going.map(
      (some) =>
        `${rowsInWords(
          access,
          some.map(({ row }) => row),
        )} will be deleted too.`,
    ),
    ...[...staying].map(([field, some]) => {
      const { singular = "", label = "" } = some[0]?.row.resource ?? {};
      const rows = quantity(new Set(some.map(({ row }) => row.id)).size, singular, inSentence(label));
      const named = field.to === resource.key ? these : "what is deleted";
      return `${rows} will stay, but no longer name ${named} under “${field.label}”.`;
    }),
  ];
  // Said whether or not there is such a row, so that it gives none away.
  const hidden = hiddenRules(access, resource);
  if (hidden.has("delete")) sentences.push(`Rows that you cannot see may be deleted with ${these}.`);
  if (hidden.has("empty"))
    sentences.push(
      `${hidden.has("delete") ? "Other rows" : "Rows"} that you cannot see may refer to ${these}. They will stay, with that field emptied.`,
    );
  return sentences;
}

/** What a deletion may do through references that the person does not see on every row. */
function hiddenRules(access: Access, resource: Resource): Set<OnDelete> {
  const [rules, targets] = [new Set<OnDelete>(), new Set([resource])];
  for (const target of targets) {
    for (const { resource: other, field } of referencesTo(access.policy.resources.values(), target)) {
      if (onDeleteOf(field) === "delete") targets.add(other);
      if (predicate(access, other, "view", field.key) !== true) rules.add(onDeleteOf(field));
    }
  }
  return rules;
}

/** A row counts only if the person sees the field through which it depends on what is deleted. */
async function countVisible(
  { db, access }: Actor,
  resource: Resource,
  field: string,
  ids: readonly string[],
): Promise<number> {
  if (!mayEver(access, resource, "view")) return 0;
  const alias = aliasOf(resource);
  const names = isAmong({ sql: at(alias, field), type: "uuid" }, ids);
  const isSeen = accessFilter(access, alias, "view", field === "project" ? undefined : field);
  const [counted] = await db.execute<{ count: number }>(
    sql`select count(*)::int ${fromRows(alias)} and ${names} and ${accessFilter(access, alias)} and ${isSeen}`,
  );
  return counted?.count ?? 0;
}
