import { type SQL, sql } from "drizzle-orm";
import { mayEver } from "@/lib/access/decide";
import { maskAll, visiblePart } from "@/lib/access/mask";
import { isAssignable, type Policy } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Condition } from "@/lib/model/conditions/condition";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { suggest } from "@/lib/model/resources/words";
import type { Actor } from "../actor";
import { type Display, loadDisplay } from "../display";
import { listStored, type Page } from "../list";
import { type Alias, at } from "../tables";
import { type BulkOffer, offerBulk } from "./bulk-offer";
import { defaultColumns, readableFields } from "./columns";
import { LIST_PARAMS, type ListParams, readListParams, type SearchParams } from "./params";
import { isSelectable } from "./selectable";

/** All that a list's page shows. It holds nothing that is hidden from the person. */
export interface Listing {
  /** With only the fields that the person may filter and sort by, and choose as columns. */
  resource: Resource;
  params: ListParams;
  /** The id of the project that the list keeps to. */
  project?: string;
  /** The sort in force, which may be the list's own. */
  sort: string | undefined;
  /** False for someone who may only add. */
  mayView: boolean;
  /** Whether adding a row brings a role that shows it, as the creator role does for a project. */
  showsOnceAdded?: boolean;
  /** What may be done to selected rows. Null where nothing may, so that none can be selected. */
  bulk: BulkOffer | null;
  result: ListedRows | Refusal;
}

export interface ListedRows extends Page {
  filter: Condition | undefined;
  /** Those after the title. */
  columns: Field[];
  display: Display;
  /** The ids of the rows to which some task of `bulk` could apply. */
  selectable: string[];
}

/** One page of a resource's list, across projects or in one. Its queries do not grow with its rows. */
export async function loadListing(
  actor: Actor,
  resource: Resource,
  given: SearchParams,
  project?: string,
): Promise<Listing> {
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const listing = describeListing(actor, resource, params, project);
  const narrow = project ? (alias: Alias): SQL => sql`${at(alias, "project")} = ${project}` : undefined;
  const page = problem ? refusal("malformed", problem) : await queryListing(actor, resource, listing, narrow);
  return { ...listing, result: page.ok ? await present(actor, resource, listing, page) : page };
}

export type ListingHead = Omit<Listing, "result">;

export function describeListing(
  { access }: Actor,
  resource: Resource,
  params: ListParams,
  project?: string,
): ListingHead {
  const { title } = resource;
  const usesKeys = access.isAdministrator || mayEver(access, resource, "transfer");
  // Rules, and a field's `choices` and `default`, may name what is hidden.
  const fields = readableFields(visiblePart(access, resource))
    .filter(({ key }) => (!project || key !== "project") && (usesKeys || key !== "key"))
    .map(({ choices, default: initial, ...field }) => withHoldableRoles(access.policy, field));
  const byName = resource.builtIn && fields.some((field) => field.key === title) ? title : undefined;
  return {
    resource: { ...resource, fields, rules: [], unique: [], limit: undefined },
    params,
    project,
    sort: params.sort ?? byName,
    mayView: mayEver(access, resource, "view"),
    bulk: offerBulk(access, resource, project),
  };
}

/** A person's two lists of roles each offer only the roles that can be in them. */
function withHoldableRoles({ roles }: Policy, field: Field): Field {
  if (!field.ofRoles || field.type !== "choices") return field;
  const scope = field.key === "projectRoles" ? "project" : "workspace";
  const options = field.options?.filter(({ value }) => isAssignable(value) && roles.get(value)?.scope === scope);
  return { ...field, options };
}

export type QueriedRows = Page<StoredRow> & Pick<ListedRows, "filter">;

/** `also` is a condition of the page's own, which must hold as well as the person's filter. */
export async function queryListing(
  actor: Actor,
  resource: Resource,
  { params, sort }: ListingHead,
  narrow?: (alias: Alias) => SQL,
  also?: Condition,
): Promise<QueriedRows | Refusal> {
  const read = parseFilterParam(params, also);
  if (!read.ok) return read;
  const query = { filter: read.whole, q: params.q, sort, cursor: params.cursor, lookBack: true };
  const page = await listStored(actor, resource, query, narrow);
  return page.ok ? { ...page, filter: read.filter } : page;
}

/** The person's filter, and the `whole` that it makes with a condition of the page's own. */
export function parseFilterParam(
  params: ListParams,
  also?: Condition,
): { ok: true; filter: Condition | undefined; whole: Condition | undefined } | Refusal {
  try {
    const filter: Condition | undefined = params.filter === undefined ? undefined : JSON.parse(params.filter);
    return { ok: true, filter, whole: also && filter !== undefined ? { all: [filter, also] } : (also ?? filter) };
  } catch {
    return refusal("malformed", "The filter in this address cannot be read. It may have been cut short.", "filter");
  }
}

/** Masks the rows, settles the columns and finds the titles of what they refer to. */
export async function present(
  actor: Actor,
  resource: Resource,
  { resource: { fields }, params, bulk }: ListingHead,
  page: QueriedRows,
): Promise<ListedRows | Refusal> {
  const items = maskAll(actor.access, page.items);
  const chosen = params.columns?.split(",");
  const keys = fields.map(({ key }) => key);
  const unknown = chosen?.find((key) => key !== resource.title && key !== "" && !keys.includes(key));
  if (unknown) return refusal("malformed", `There is no column “${unknown}”.${suggest(unknown, keys)}`, "columns");

  const offered = fields.filter(({ key }) => key !== resource.title);
  const columns = chosen ? offered.filter(({ key }) => chosen.includes(key)) : defaultColumns(resource, offered, items);
  const selectable = bulk ? page.items.filter((row) => isSelectable(actor.access, bulk, row)).map(({ id }) => id) : [];
  return { ...page, items, columns, selectable, display: await loadDisplay(actor, columns, items) };
}
