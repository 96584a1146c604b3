import { z } from "zod";
import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import type { Option } from "@/lib/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { type Refusal, refusal } from "@/lib/rows/refusal";
import { endOfDay, startOfDay } from "@/lib/time/moments";
import { type History, loadHistory } from "./history";
import { PAGE_SIZE } from "./row-history";

/** The Audit page's filters, as they stand in its address. Both days are included. */
export type AuditFilters = Partial<Record<"person" | "project" | "resource" | "from" | "to", string>>;

export interface FilterOffer {
  person: boolean;
  project: boolean;
  days: boolean;
  resources: Option[];
}

export async function searchAudit(actor: Actor, filters: AuditFilters, cursor?: string): Promise<History | Refusal> {
  const read = readAuditFilters(actor, filters);
  return read.ok ? loadHistory(actor, { filter: read.filter, cursor, limit: PAGE_SIZE, lookBack: true }) : read;
}

/** A bad filter is an error, never a wider list. */
export function readAuditFilters(actor: Actor, filters: AuditFilters): { ok: true; filter: object } | Refusal {
  const { person, project, resource, from, to } = filters;
  const { timeZone } = actor.access.policy.settings;
  if ([from, to].some((day) => day && !z.iso.date().safeParse(day).success)) {
    return refusal("malformed", "A day must be a date, such as 2027-03-26.");
  }
  if (from && to && to < from) return refusal("malformed", "The last day cannot be before the first.");
  if (resource && !offerFilters(actor.access).resources.some(({ value }) => value === resource)) {
    return refusal("malformed", "There is no such resource.");
  }
  const all = [
    person && { actor: { eq: person } },
    project && { project: { eq: project } },
    resource && { resource: { eq: resource } },
    from && { at: { gte: startOfDay(from, timeZone) } },
    to && { at: { lt: endOfDay(to, timeZone) } },
  ].filter(Boolean);
  return { ok: true, filter: all.length > 0 ? { all } : {} };
}

export function offerFilters(access: Access): FilterOffer {
  const { policy } = access;
  const sees = (resource: string, field?: string): boolean =>
    mayEver(access, resourceOf(policy, resource), "view", field);
  const logged = [...policy.resources.values()].filter(
    ({ key, external }) => key !== "audit" && !external && sees(key),
  );
  return {
    person: sees("audit", "actor") && sees("people"),
    project: sees("projects"),
    days: sees("audit", "at"),
    resources: sees("audit", "resource")
      ? logged.map(({ key, label }) => ({ value: key, label })).sort((a, b) => a.label.localeCompare(b.label, "en"))
      : [],
  };
}
