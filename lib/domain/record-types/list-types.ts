import { sql } from "drizzle-orm";
import { mayEver } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { fieldOf, type Resource, type Row } from "@/lib/model/resources/resource";
import { suggest } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadDisplay } from "@/lib/rows/display";
import { DEFAULT_LIMIT } from "@/lib/rows/list";
import type { ListedRows, Listing } from "@/lib/rows/listing/load-listing";
import { LIST_PARAMS, type ListParams, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { loadRows } from "@/lib/rows/load";
import { matching, sorted } from "./query-summaries";
import { isBuiltIn, partOf, SUMMARY_FIELDS, summaryOf } from "./type-summary";

const DEFAULT_COLUMNS = ["kind", "scope", "fields", "rules"];

export interface TypeListing extends Listing {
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
