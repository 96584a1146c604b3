import { maskAll } from "@/lib/access/mask";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Resource, Row } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadByIds } from "@/lib/rows/load";
import { listMatches, type Matches } from "./matches";
import { MAX_BULK } from "./task";

/** The masked rows with these ids, by id. A hidden one is left out, as a missing one is. */
export async function visibleRows(actor: Actor, resource: Resource, ids: readonly string[]): Promise<Map<string, Row>> {
  const rows = maskAll(actor.access, await loadByIds(actor, resource, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Every match but some, by id and in the list's order. Past the limit it is none of them, never the first few. */
export async function matchingRows(
  actor: Actor,
  matches: Matches,
  but: ReadonlySet<string>,
): Promise<Map<string, Row> | Refusal> {
  const rows = new Map<string, Row>();
  let cursor: string | undefined;
  do {
    const page = await listMatches(actor, matches, cursor ? { cursor } : { maxTotal: MAX_BULK + but.size });
    if (!page.ok) return page;
    for (const row of page.items) if (!but.has(row.id)) rows.set(row.id, row);
    if (rows.size > MAX_BULK || (!cursor && page.totalCapped)) return tooMany(inSentence(matches.resource.label));
    cursor = page.next ?? undefined;
  } while (cursor);
  return rows;
}

export function tooMany(what: string): Refusal {
  const most = MAX_BULK.toLocaleString("en");
  return refusal(
    "invalid",
    `This is more than ${most} ${what}, which is the most for one action. Narrow the list, and do it in parts.`,
  );
}
