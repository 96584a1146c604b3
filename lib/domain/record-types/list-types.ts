import { sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { check } from "@/lib/model/conditions/check";
import { evaluate } from "@/lib/model/conditions/evaluate";
import { bind } from "@/lib/model/conditions/operands";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { carriedFields, field } from "@/lib/model/resources/built-in";
import { isolate } from "@/lib/model/resources/isolate";
import { fieldOf, isText, withRelated, type Field, type Resource } from "@/lib/model/resources/resource";
import { finds } from "@/lib/model/resources/searchable";
import type { Row, Values } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { humanize, suggest } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadDisplay } from "@/lib/rows/display";
import { DEFAULT_LIMIT } from "@/lib/rows/list";
import { type ListedRows, type Listing, parseFilterParam } from "@/lib/rows/listing/load-listing";
import { LIST_PARAMS, type ListParams, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { loadRows } from "@/lib/rows/load";
import { limitsIn, resourceFrom, SCOPES } from "./draft";
import { storedType } from "./editor-view";
import { EXTENSIBLE } from "./extensible";

const DEFAULT_COLUMNS = ["kind", "scope", "fields", "rules"];

interface TypeListing extends Listing {
  /** Whether the person sees any type that is not built in, whatever the list is narrowed to. */
  hasRecordTypes: boolean;
}

/**
 * One page of the record types. It is made in memory, as the policy holds every type anyway, and SQL knows neither a
 * name that is made from a key nor what stands inside a type's parts.
 */
export async function listTypes(actor: Actor, given: SearchParams): Promise<TypeListing> {
  const { access } = actor;
  const types = resourceOf(access.policy, "types");
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const fields = SUMMARY_FIELDS.filter(
    (field) => field.key === types.title || mayEver(access, types, "view", partOf(field)),
  );
  const resource = { ...types, fields };
  const rows = maskAll(access, await loadRows(actor, types, () => sql`true`)).map(summaryOf);
  return {
    resource,
    params,
    sort: params.sort,
    mayView: mayEver(access, types, "view"),
    bulk: null,
    hasRecordTypes: rows.some((row) => !isBuiltIn(row)),
    result: problem ? refusal("malformed", problem) : await pageOf(actor, resource, params, rows),
  };
}

async function pageOf(actor: Actor, resource: Resource, params: ListParams, all: Row[]): Promise<ListedRows | Refusal> {
  const keys = resource.fields.map(({ key }) => key);
  const sortKey = params.sort?.replace(/^-/, "");
  const chosen = params.columns?.split(",").filter(Boolean);
  const unknown = [sortKey, ...(chosen ?? [])].find((key) => key !== undefined && !keys.includes(key));
  if (unknown !== undefined) return refusal("malformed", `There is no column “${unknown}”.${suggest(unknown, keys)}`);
  const found = matching(actor.access, resource, params, all);
  if (!found.ok) return found;

  const rows = sorted(found.rows, fieldOf(resource, sortKey ?? ""), params.sort !== sortKey);
  // A cursor is the key of the row before its page.
  const start = rows.findIndex(({ key }) => key === params.cursor) + 1;
  if (params.cursor && start === 0) return refusal("malformed", "This cursor does not belong to this list.", "cursor");
  const items = rows.slice(start, start + DEFAULT_LIMIT);
  const columns = resource.fields.filter(
    ({ key }) => key !== resource.title && (chosen ?? DEFAULT_COLUMNS).includes(key),
  );
  return {
    ok: true,
    items,
    total: rows.length,
    next: (rows.length > start + DEFAULT_LIMIT && items.at(-1)?.key) || null,
    previous: rows[start - DEFAULT_LIMIT - 1]?.key ?? undefined,
    filter: found.filter,
    columns,
    selectable: [],
    display: await loadDisplay(actor, columns, items),
  };
}

/** The summaries that pass a list's search and filter. */
function matching(
  { policy, person, clock }: Access,
  resource: Resource,
  params: ListParams,
  all: Row[],
): ({ ok: true; rows: Row[] } & Pick<ListedRows, "filter">) | Refusal {
  const read = parseFilterParam(params);
  if (!read.ok) return read;
  // The builder offers the person acting in every filter, but nothing about them.
  const people = { ...resourceOf(policy, "people"), fields: carriedFields("people").filter(({ key }) => key === "id") };
  const scope = { resource, resources: new Map([["people", people]]), isFilter: true, isFlat: true };
  const { test, problem } = check(read.filter === undefined ? {} : read.filter, scope);
  if (problem) return refusal("malformed", problem.message, "filter");

  const filter = bind(test, "actor", { id: person?.id ?? null });
  const words = params.q?.split(/\s+/) ?? [];
  const searched = resource.fields.filter((field) => isText(field) || field.options);
  const textOf = (row: Row): string =>
    [row.key, ...searched.map((field) => valueText(field, row[field.key], { titles: {}, timeZone: "UTC" }))].join(" ");
  const rows = all.filter(
    (row) => evaluate(filter, { values: row }, clock) && words.every((word) => finds(word, textOf(row))),
  );
  return { ok: true, rows, filter: read.filter };
}

/** By name, with the built-in ones last, unless a field says otherwise. Rows that are empty in it come last. */
function sorted(rows: Row[], field: Field | undefined, isDescending: boolean): Row[] {
  const byName = rows.toSorted(compareBy(({ label, key }) => `${label} ${key}`));
  if (!field) return byName.sort(compareBy(isBuiltIn));
  const rank = ({ [field.key]: stored }: Row): unknown =>
    stored && field.options ? field.options.findIndex(({ value }) => value === stored) : stored;
  return byName.sort(compareBy(rank, isDescending));
}

const KINDS = [
  { value: "stored", label: "Stored here" },
  { value: "external", label: "External" },
  { value: "built-in", label: "Built in" },
];

/** What the list of record types says of each, in place of the parts that it stores. */
const SUMMARY_FIELDS: Field[] = [
  field("label", "text", { label: "Name" }),
  field("kind", "choice", { options: KINDS }),
  field("scope", "choice", { label: "Each belongs to", options: SCOPES }),
  field("fields", "text"),
  field("rules", "number"),
  field("actions", "text", { label: "Own actions" }),
  field("createdAt", "dateTime", { label: "Created" }),
  field("updatedAt", "dateTime", { label: "Updated" }),
];

/** The part of a type that a summary field tells of. */
function partOf({ key }: Field): string {
  return key === "kind" ? "external" : key;
}

/** Made from a masked row, so it says nothing of a hidden part. */
function summaryOf(row: Row): Row {
  const { definition } = storedType(row);
  const resource = resourceFrom(definition);
  const { label, builtIn, external } = resource;
  const { scope, actions, rules, unique } = definition;
  const values: Values = {
    ...row,
    kind: builtIn ? "built-in" : external ? "external" : "stored",
    scope: builtIn ? null : scope,
    fields:
      withRelated(resource)
        .flatMap((each) => (each.added ? isolate(each.label) : []))
        .join(", ") || null,
    rules: (rules?.length ?? 0) + (unique?.length ?? 0) + limitsIn(definition).length,
    actions: actions?.map(humanize).join(", ") || null,
  };
  const shown = SUMMARY_FIELDS.filter((each) => partOf(each) in row).map(({ key }) => [key, values[key]]);
  return { ...Object.fromEntries(shown), id: row.id, key: row.key, version: row.version, label };
}

function isBuiltIn({ key }: Row): boolean {
  return EXTENSIBLE.includes(key ?? "");
}
