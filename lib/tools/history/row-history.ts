import { hasHistory, type HistorySubject } from "@/lib/domain/audit/access";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { listRows, MAX_LIMIT } from "@/lib/rows/list";
import { type History, loadHistory, PAGE_SIZE } from "./history";

/** A project's history holds all that belongs to it, and a person's the assignments that they have or had. */
export async function loadRowHistory(
  actor: Actor,
  resource: string,
  row: HistorySubject,
  cursor?: string,
): Promise<History | Refusal> {
  if (!hasHistory(actor.access, resource, row)) return refusal("forbidden", "You cannot see this history.");
  const paging = { cursor, limit: PAGE_SIZE, lookBack: true };
  if (resource === "projects") return loadHistory(actor, { ...paging, filter: { project: { eq: row.id } } });
  const held =
    resource === "people"
      ? await listRows(actor, "assignments", { filter: { person: { eq: row.id } }, limit: MAX_LIMIT })
      : undefined;
  const ids = [row, ...(held?.ok ? held.items : [])].map(({ id }) => id);
  return loadHistory(actor, { ...paging, filter: { row: { in: ids } } });
}
