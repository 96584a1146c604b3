import { type SQL, sql } from "drizzle-orm";
import { seesEveryRow } from "@/lib/access/as-seen";
import { mayEver } from "@/lib/access/decide";
import { maskAll, visiblePart } from "@/lib/access/mask";
import { isAssignable, type Policy } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { isWholeTotal } from "@/lib/access/totals";
import type { Condition } from "@/lib/model/conditions/condition";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { fieldOf, type Field, type Resource } from "@/lib/model/resources/resource";
import { scheduleOf } from "@/lib/model/resources/schedule";
import { isEmpty, type Row } from "@/lib/model/resources/value";
import { suggest } from "@/lib/model/resources/words";
import type { Actor } from "../actor";
import { type Display, loadDisplay } from "../display";
import { isAvatar } from "../files/photo";
import { listStored, type Page } from "../list";
import { offeredActions, type OfferedAction } from "../offered-actions";
import { resourceIn } from "../project-fields";
import { loadRowTitles } from "../row-titles";
import { type Alias, at } from "../tables";
import { type BulkOffer, isSelectable, offerBulk } from "./bulk-offer";
import { filterableFrom } from "./filterable";
import { LIST_PARAMS, type ListParams, readListParams, type SearchParams } from "./params";

/** All that a list's page shows. It holds nothing that is hidden from the person. */
export interface Listing {
  /** With only the fields that the person may filter and sort by, and choose as columns. */
  resource: Resource;
  /** What its filter can reach through references. Absent where the filter reads only the list's own rows. */
  linked?: Resource[];
  params: ListParams;
  /** The id of the project that the list keeps to. */
  project?: string;
  /** What all its rows pass, beside the person's filter, where it stands on another row's page. */
  scope?: Condition;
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
  /** The actions with effects that stand beside a row, by its id. */
  actions?: Record<string, OfferedAction[]>;
  /** What an action calls each row, by its id. Its dialog covers the columns that tell the rows apart. */
  fullTitles?: Record<string, string>;
  /** The labels of the totals among the columns that may leave out rows which the person cannot see. */
  partialTotals?: string[];
  /** Whether rows or values that the person cannot see could be missing from `sums`. */
  areSumsPartial?: boolean;
}

/** One page of a resource's list, across projects or in one. Its queries do not grow with its rows. */
export async function loadListing(
  actor: Actor,
  base: Resource,
  given: SearchParams,
  project?: string,
): Promise<Listing> {
  const resource = await resourceIn(actor, base, project);
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const listing = describeListing(actor, resource, params, project);
  const narrow = project ? (alias: Alias): SQL => sql`${at(alias, "project")} = ${project}` : undefined;
  const page = problem ? refusal("malformed", problem) : await queryListing(actor, resource, listing, narrow);
  const linked = filterableFrom(actor.access, listing.resource);
  return { ...listing, linked, result: page.ok ? await present(actor, resource, listing, page) : page };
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
  const known = visiblePart(access, resource);
  const fields = readableFields(known)
    .filter(({ key }) => (!project || key !== "project") && (usesKeys || key !== "key"))
    .map(({ choices, where, default: initial, ...field }) => withHoldableRoles(access.policy, field));
  const byName = resource.builtIn && fields.some((field) => field.key === title) ? title : undefined;
  const { start, end } = scheduleOf(known) ?? {};
  // Without an index, every page of a long list would have to sort all of it.
  const byStart = end && start?.indexed ? start.key : undefined;
  return {
    resource: { ...resource, fields, rules: [], unique: [], limits: [], effects: {}, related: known.related },
    params,
    project,
    sort: params.sort ?? resource.pages?.sort ?? byName ?? byStart,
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
  { resource: known, params, sort }: ListingHead,
  narrow?: (alias: Alias) => SQL,
  also?: Condition,
): Promise<QueriedRows | Refusal> {
  const read = parseFilterParam(params, also);
  if (!read.ok) return read;
  const chosen = params.columns?.split(",");
  const sums = resource.builtIn
    ? undefined
    : known.fields
        .filter((field) => isSummed(field) && (chosen?.includes(field.key) ?? true))
        .flatMap(({ key }) => fieldOf(resource, key) ?? []);
  const query = { filter: read.whole, q: params.q, sort, cursor: params.cursor, lookBack: true, sums };
  const page = await listStored(actor, resource, query, narrow);
  return page.ok ? { ...page, filter: read.filter } : page;
}

/** The least or greatest of some amounts makes no sum. */
function isSummed({ type, total }: Field): boolean {
  return type === "money" && (!total || total.kind === "sum");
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
  { resource: known, params, bulk, project }: ListingHead,
  page: QueriedRows,
): Promise<ListedRows | Refusal> {
  const items = maskAll(actor.access, page.items);
  const offered = known.fields.filter(({ key }) => key !== resource.title);
  const columns = chosenColumns(known, params) ?? defaultColumns(resource, offered, items);
  if ("ok" in columns) return columns;
  const selectable = bulk ? page.items.filter((row) => isSelectable(actor.access, bulk, row)).map(({ id }) => id) : [];
  const { access } = actor;
  const isShown = (key: string): boolean => columns.some((column) => column.key === key);
  const partial = resource.fields.filter(
    (field) => field.total && isShown(field.key) && items.some(({ id }) => !isWholeTotal(access, field, id)),
  );
  const sums = Object.entries(page.sums ?? {}).filter(([key]) => isShown(key));
  const summed = sums.map(([key]) => key);
  const fullTitleOf = resource.effects && (await loadRowTitles(actor, resource, items));
  return {
    ...page,
    items,
    columns,
    selectable,
    display: await loadDisplay(actor, columns, items),
    actions:
      resource.effects && Object.fromEntries(page.items.map((row) => [row.id, offeredActions(access, resource, row)])),
    fullTitles: fullTitleOf && Object.fromEntries(items.map((row) => [row.id, fullTitleOf(row)])),
    partialTotals: partial.map(({ label }) => label),
    sums: sums.length > 0 ? Object.fromEntries(sums) : undefined,
    areSumsPartial: sums.length > 0 && !seesEveryRow(access, resource, summed, project),
  };
}

const DEFAULT_COUNT = 6;
/** A project added its own fields in order to see them, so the first few never have to compete for a column. */
const DEFAULT_OF_PROJECT = 3;

/** Built-in fields that earn a column unasked. The others are bookkeeping, or show as a mark beside the title. */
const LEADING: Record<string, string[]> = {
  people: ["email", "roles", "projectRoles"],
  invitations: ["roles", "expiresAt"],
};

/** The fields that people read: not ids, versions or structured data. */
export function readableFields(resource: Resource): Field[] {
  return resource.fields.filter(
    ({ key, type, isInternal }) => !isInternal && type !== "data" && key !== "id" && key !== "version",
  );
}

/** What a list shows beside the title until columns are chosen. A field hidden on all the rows at hand is left out. */
function defaultColumns(resource: Resource, offered: readonly Field[], rows: readonly Row[]): Field[] {
  const shown = offered.filter(({ key }) => rows.length === 0 || rows.some((row) => key in row));
  const named = (...keys: string[]): Field[] => shown.filter(({ key }) => keys.includes(key));
  if (resource.pages?.columns) return named(...resource.pages.columns);
  const own = shown.filter(
    (field) => field.added && field.type !== "longText" && !field.roles && !isAvatar(resource, field),
  );
  const common = [...named(...(LEADING[resource.key] ?? []), "project"), ...own.filter(({ project }) => !project)];
  const fitting = [
    ...common.slice(0, DEFAULT_COUNT),
    ...own.filter(({ project }) => project).slice(0, DEFAULT_OF_PROJECT),
  ];
  if (fitting.length > 1) return fitting;
  const spare = [
    ...fitting,
    ...named("owner", "updatedAt").filter(({ key }) => rows.some((row) => !isEmpty(row[key]))),
  ];
  return spare.length > 0 ? spare : shown.filter(({ type }) => type === "longText").slice(0, 1);
}

/** The columns beside the title that an address asks for, if it asks. */
export function chosenColumns({ fields, title }: Resource, { columns }: ListParams): Field[] | Refusal | undefined {
  const [chosen, keys] = [columns?.split(","), fields.map(({ key }) => key)];
  const unknown = chosen?.find((key) => key !== title && key !== "" && !keys.includes(key));
  if (unknown) return refusal("malformed", `There is no column “${unknown}”.${suggest(unknown, keys)}`, "columns");
  return chosen && fields.filter(({ key }) => key !== title && chosen.includes(key));
}
