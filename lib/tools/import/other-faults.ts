import { mapPaced } from "@/lib/base/pace";
import { isFile, textsOf } from "@/lib/model/resources/resource";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { type Entry, isPlaceholder, reasonFor, type Work } from "./entry";

/** No field takes this. So the write path counts the value as faulty, and runs no rule that would need it. */
const UNKNOWN = { isUnknown: true };

/**
 * Tries rows that are refused for a cell that cannot be read, and rolls them back, so that whoever mends the file
 * learns of all their faults at once.
 */
export async function findOtherFaults(work: Work, entries: readonly Entry[]): Promise<void> {
  if (entries.length === 0) return;
  const changes = await mapPaced(entries, (entry) => trialOf(work, entry));
  const { outcomes } = await write({ db: work.db, access: work.access }, changes, { dryRun: true });
  for (const [position, entry] of entries.entries()) {
    const outcome = outcomes[position];
    // Whether the row is allowed may depend on the very cell that is unknown.
    if (outcome?.ok !== false || outcome.reason !== "invalid") continue;
    const others = outcome.problems.filter(({ path: [key = ""] }) => changes[position]?.values?.[key] !== UNKNOWN);
    entry.reasons.push(...others.map((problem) => reasonFor(work.resource, problem)));
  }
}

function trialOf({ resource, columns, unseen }: Work, { seen, readings, values: read }: Entry): Change {
  const values: Record<string, unknown> = { ...read };
  for (const { field } of columns) {
    const { key } = field;
    const isUnread = readings[key]?.problem !== undefined && field.write !== "never" && field.type !== "data";
    const isUnnamed = field.to && textsOf(read[key]).some((id) => isPlaceholder(id) || unseen.has(id));
    // A field of a role may come with a role that this row has yet to give.
    if (field.roles || isFile(field)) values[key] = undefined;
    else if (isUnread || isUnnamed) values[key] = UNKNOWN;
  }
  return { resource: resource.key, values, ...(seen ? { action: "edit", row: seen.id } : { action: "create" }) };
}
