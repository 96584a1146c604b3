import { refusal } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { describeListing, type Listing, present, queryListing } from "@/lib/rows/listing/load-listing";
import { LIST_PARAMS, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { asListed, type ListedInvitation } from "./list-invitations";

/** One page of the list, with what can be done about each of its rows. */
export async function loadInvitationListing(
  actor: Actor,
  resource: Resource,
  given: SearchParams,
): Promise<{ listing: Listing; items: ListedInvitation[] }> {
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const head = describeListing(actor, resource, params);
  const page = problem ? refusal("malformed", problem) : await queryListing(actor, resource, head);
  if (!page.ok) return { listing: { ...head, result: page }, items: [] };
  const [result, items] = await Promise.all([present(actor, resource, head, page), asListed(actor, page.items)]);
  return { listing: { ...head, result }, items };
}
