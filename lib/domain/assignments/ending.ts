import type { Values } from "@/lib/model/resources/value";
import type { Seen } from "../audit/entry";

/** Whether a write deletes a row that lasts for a time, or only brings its end forward. */
export function endsEarlier(action: string, sent: object, rows?: { before: Values; after: Values }): boolean {
  if (action === "delete") return true;
  if (action !== "edit" || Object.keys(sent).join() !== "until") return false;
  const [before, after] = [rows?.before.until, rows?.after.until];
  return !before || (typeof after === "string" && after <= before);
}

/** Whether the entry ended something that would otherwise have gone on. */
export function isEnding({ entry: { at }, changes: { until } }: Seen): boolean {
  const [hadEnded, hasEnded] = (until ?? []).map((end) => Date.parse(String(end)) <= Date.parse(String(at)));
  return hasEnded === true && !hadEnded;
}
