import { z } from "zod";
import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { endOfDay, startOfDay } from "@/lib/base/time/moments";
import { loggedResources } from "@/lib/domain/audit/search-entries";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Option } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { type History, loadHistory, PAGE_SIZE } from "./history";
import { ALL_COLUMNS, type AuditParams, OLDEST } from "./params";

export interface FilterOffer {
  person: boolean;
  project: boolean;
  days: boolean;
  resources: Option[];
}

/** Which entries the address asks for, on all its pages. */
interface EntryQuery {
  filter: object;
  q?: string;
  sort?: string;
}

/** One page of the Audit page's list. */
export async function listEntries(
  actor: Actor,
  params: AuditParams,
): Promise<(History & { query: EntryQuery }) | Refusal> {
  const fault = faultOf(actor.access, params);
  if (fault) return refusal("malformed", fault);
  const query = queryOf(params, actor.access.policy.settings.timeZone);
  const history = await loadHistory(actor, { ...query, cursor: params.cursor, limit: PAGE_SIZE, lookBack: true });
  return history.ok ? { ...history, query } : history;
}

export function offerFilters(access: Access): FilterOffer {
  const sees = (resource: string, field?: string): boolean =>
    mayEver(access, resourceOf(access.policy, resource), "view", field);
  const resources = sees("audit", "resource") ? loggedResources(access) : [];
  return {
    person: sees("audit", "actor") && sees("people"),
    project: sees("projects"),
    days: sees("audit", "at"),
    resources: resources.map(({ key, label }) => ({ value: key, label })).sort(compareBy(({ label }) => label)),
  };
}

/** A bad parameter is an error, never a wider list. */
function faultOf(access: Access, { resource, from, to, sort, columns }: AuditParams): string | undefined {
  if ([from, to].some((day) => day && (!z.iso.date().safeParse(day).success || day.startsWith("0")))) {
    return "A day must be a date, such as 2027-03-26.";
  }
  if (from && to && to < from) return "The last day cannot be before the first.";
  if (resource && !offerFilters(access).resources.some(({ value }) => value === resource)) {
    return "There is no such resource.";
  }
  if (sort && sort !== OLDEST) return `There is no order “${sort}”. The newest come first, unless it is “${OLDEST}”.`;
  const unknown = columns?.split(",").find((key) => key && !ALL_COLUMNS.some((each) => each === key));
  return unknown && `There is no column “${unknown}”. An entry has ${listOf([...ALL_COLUMNS])}.`;
}

function queryOf({ q, sort, person, project, resource, from, to }: AuditParams, timeZone: string): EntryQuery {
  const all = [
    person && { actor: { eq: person } },
    project && { project: { eq: project } },
    resource && { resource: { eq: resource } },
    from && { at: { gte: startOfDay(from, timeZone) } },
    // The end of the last day that can be picked is past the last moment that can be written.
    to && !to.startsWith("9999") && { at: { lt: endOfDay(to, timeZone) } },
  ].filter(Boolean);
  // Ids rise with time. Unlike `at`, they are never hidden, and they order the entries of one write too.
  return { filter: all.length > 0 ? { all } : {}, q, sort: sort && "id" };
}
