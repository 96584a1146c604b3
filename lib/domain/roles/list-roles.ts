import { resourceOf } from "@/lib/access/policy";
import { refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { describeListing, type Listing, present, queryListing } from "@/lib/rows/listing/load-listing";
import { LIST_PARAMS, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import type { VisibleRole } from "./visible-roles";

const BY_RANK = "-rank";
const DEFAULT_COLUMNS = ["description", "rank"];

export interface RoleListing {
  listing: Listing;
  /** Those on this page, in its order. */
  shown: VisibleRole[];
}

/** The usual list, but in rank order until another is chosen. `roles` are all that the person may see. */
export async function listRoles(
  actor: Actor,
  roles: readonly VisibleRole[],
  given: SearchParams,
): Promise<RoleListing> {
  const resource = resourceOf(actor.access.policy, "roles");
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const usual = describeListing(actor, resource, params);
  const isKnown = (key: string): boolean => usual.resource.fields.some((field) => field.key === key);
  // Each deletion asks where the holders go, so roles have no bulk actions.
  const head = { ...usual, bulk: null, sort: params.sort ?? (isKnown("rank") ? BY_RANK : usual.sort) };
  const columns = params.columns ?? DEFAULT_COLUMNS.filter(isKnown).join();

  const page = problem ? refusal("malformed", problem) : await queryListing(actor, resource, head);
  const result = page.ok ? await present(actor, resource, { ...head, params: { ...params, columns } }, page) : page;
  const ids = result.ok ? result.items.map(({ id }) => id) : [];
  const onPage = roles.filter(({ row }) => ids.includes(row.id));
  // SQL orders equal ranks by id, where `roles` has them by name.
  const shown =
    head.sort === BY_RANK ? onPage : onPage.toSorted((a, b) => ids.indexOf(a.row.id) - ids.indexOf(b.row.id));
  return { listing: { ...head, result }, shown };
}
