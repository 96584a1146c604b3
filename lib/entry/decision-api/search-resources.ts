import { mayEver } from "@/lib/access/decide";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { accessFilter } from "@/lib/rows/filter";
import { listStored } from "@/lib/rows/list";
import { isDescribed, queryOf } from "./access-query";
import { loadSubjects, nameOf } from "./directory";
import { read, resourceSearchSchema } from "./messages";
import { paged, type Results } from "./paging";

/** A list leaves archived projects out unless its filter mentions them, but access to them is unchanged. */
const ARCHIVED_OR_NOT = { any: [{ archived: { eq: true } }, { archived: { ne: true } }] };

/** The subject's own list, narrowed to the rows on which they may do this. */
export async function searchResources(directory: Actor, body: unknown): Promise<Results | Rejection> {
  const search = read(resourceSearchSchema, body);
  if ("ok" in search) return search;
  return paged(search, async (position) => {
    const actor = (await loadSubjects(directory, [search.subject]))(search.subject);
    if ("ok" in actor) return actor;
    const { access } = actor;
    const query = queryOf(access.policy, search.resource.type, search.action);
    if ("ok" in query) return query;
    if (isDescribed(query)) return reject(404, "Only rows that are stored in Stagedoor can be listed.");

    const { resource, action, field } = query;
    const hidesArchived = resource.key === "projects" && mayEver(access, resource, "view", "archived");
    const listing = { ...position, filter: hidesArchived ? ARCHIVED_OR_NOT : undefined };
    const page = await listStored(actor, resource, listing, (alias) => accessFilter(access, alias, action, field));
    return page.ok ? { ...page, items: page.items.map((row) => ({ type: resource.key, id: nameOf(row) })) } : page;
  });
}
