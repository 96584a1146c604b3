import { resourceOf } from "@/lib/access/policy";
import { lastDay } from "@/lib/base/time/format";
import { textsOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { loadDisplay, type NamedRole } from "@/lib/rows/display";
import { listRows } from "@/lib/rows/list";

const SOON_DAYS = 14;

interface Named {
  id: string;
  name: string;
}

export interface Ending {
  /** Each part is null where it is hidden, and the project also for a workspace role. */
  assignments: { id: string; person: Named | null; role: NamedRole | null; project: Named | null; lastDay: string }[];
  total: number;
  totalCapped?: true;
}

/** The assignments that this person can see are about to end, soonest first. Null if they see no end dates at all. */
export async function listEndingSoon(actor: Actor, limit: number): Promise<Ending | null> {
  const { policy, clock } = actor.access;
  const soon = new Date(Date.parse(clock.now) + SOON_DAYS * 86_400_000).toISOString();
  const filter = { all: [{ until: { gt: clock.now } }, { until: { lte: soon } }] };
  const page = await listRows(actor, "assignments", { filter, sort: "until", limit });
  if (!page.ok) return null;

  const fields = resourceOf(policy, "assignments").fields.filter(({ key }) => key === "person" || key === "project");
  const { titles, roles, timeZone } = await loadDisplay(actor, fields, page.items);
  const named = ([id = ""]: string[]): Named | null => (titles[id] ? { id, name: titles[id] } : null);
  const assignments = page.items.map((row) => ({
    id: row.id,
    person: named(textsOf(row.person)),
    role: roles.find(({ key }) => key === row.role) ?? null,
    project: named(textsOf(row.project)),
    lastDay: lastDay(String(row.until), timeZone),
  }));
  return { assignments, total: page.total, totalCapped: page.totalCapped };
}
