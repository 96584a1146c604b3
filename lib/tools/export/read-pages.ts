import { withLongTimeout } from "@/db/time-limit";
import { type Field, fieldOf, isId, type Resource, type Row } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { actAs, type Actor } from "@/lib/rows/actor";
import { titlesOf } from "@/lib/rows/titles";
import { listMatches, type Matches } from "@/lib/tools/bulk/matches";
import { type Cell, cellOf } from "./cell";
import type { Audience } from "./columns";
import { referenceText } from "./notation";
import { wholeDayOf } from "./whole-day";

/**
 * Every match as cells, a page at a time. Between pages it holds no connection, so a slow download blocks nobody. As
 * one can last for hours, each page is read with the access that the person has by then.
 */
export async function* readPages(
  { db, access }: Actor,
  matches: Matches,
  fields: readonly Field[],
  audience: Audience,
): AsyncGenerator<Cell[][]> {
  const { timeZone } = access.policy.settings;
  let cursor: string | undefined;
  do {
    const actor = await actAs(db, access.identity);
    if (access.person && !actor.access.person) throw new Error("The person exporting has lost their access.");
    const resource = actor.access.policy.resources.get(matches.resource.key);
    if (!resource || fields.some(({ key, type }) => fieldOf(resource, key)?.type !== type)) {
      throw new Error("The fields being exported have changed.");
    }
    // A page of rare matches can take a scan of the whole table, and a download that has begun cannot be refused.
    const page = await withLongTimeout(() => listMatches(actor, { ...matches, resource }, { cursor }));
    if (!page.ok) throw new Error(page.message);
    const references = await titlesOf(actor, audience === "people" ? fields : [], page.items, referenceTo);
    yield page.items.map((row) =>
      fields.map((field) => {
        const date = audience === "people" && wholeDayOf(resource, field, row[field.key], timeZone);
        return date ? { date } : cellOf(field, row[field.key], references);
      }),
    );
    cursor = page.next ?? undefined;
  } while (cursor);
}

/** A key is used only if it could not be taken for another row's id or e-mail. */
function referenceTo(resource: Resource, row: Row): string {
  const { id, key, email } = row;
  const own = key && /^[\w-]+$/.test(key) && !isId(key.toLowerCase()) ? key : id;
  return referenceText(titleOf(resource, row), resource.key === "people" && typeof email === "string" ? email : own);
}
