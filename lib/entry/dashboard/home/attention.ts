import { may } from "@/lib/access/decide";
import { whyNotManage } from "@/lib/access/delegation/people";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import { lastDay } from "@/lib/base/time/format";
import { canonicalEmail } from "@/lib/model/resources/email";
import { titleOf } from "@/lib/model/resources/title";
import { textsOf, type Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadDisplay, type NamedRole } from "@/lib/rows/display";
import { loadColleagues } from "@/lib/rows/holdings";
import { listRows } from "@/lib/rows/list";
import { loadRows } from "@/lib/rows/load";
import { loadOddEmails } from "@/lib/rows/stored-emails";
import { at } from "@/lib/rows/tables";

const SOON_DAYS = 14;

interface Named {
  id: string;
  name: string;
}

export interface Ending {
  /** Each part is null where it is hidden or does not apply. A membership has a person and a group, and no role. */
  assignments: {
    id: string;
    person: Named | null;
    group: Named | null;
    role: NamedRole | null;
    project: Named | null;
    lastDay: string;
  }[];
  total: number;
  totalCapped?: true;
}

/** The assignments and memberships that this person can see are about to end, soonest first. Null if they see no end dates at all. */
export async function listEndingSoon(actor: Actor, limit: number): Promise<Ending | null> {
  const { policy, clock } = actor.access;
  const soon = new Date(Date.parse(clock.now) + SOON_DAYS * 86_400_000).toISOString();
  const filter = { all: [{ until: { gt: clock.now } }, { until: { lte: soon } }] };
  const [page, places] = await Promise.all([
    listRows(actor, "assignments", { filter, sort: "until", limit }),
    listRows(actor, "_memberships", { filter: { ...filter, person: { empty: false } }, sort: "until", limit }),
  ]);
  if (!page.ok) return null;
  const joined = places.ok ? places.items.map((row): Row => ({ ...row, _group: row.group ?? null })) : [];
  const rows = [...page.items, ...joined].sort(compareBy(({ until }) => String(until))).slice(0, limit);
  const fields = resourceOf(policy, "assignments").fields.filter(({ key }) =>
    ["person", "_group", "project"].includes(key),
  );
  const { titles, roles, timeZone } = await loadDisplay(actor, fields, rows);
  const named = ([id = ""]: string[]): Named | null => (titles[id] ? { id, name: titles[id] } : null);
  const assignments = rows.map((row) => ({
    id: row.id,
    person: named(textsOf(row.person)),
    group: named(textsOf(row._group)),
    role: roles.find(({ key }) => key === row.role) ?? null,
    project: named(textsOf(row.project)),
    lastDay: lastDay(String(row.until), timeZone),
  }));
  return { assignments, total: page.total + (places.ok ? places.total : 0), totalCapped: page.totalCapped };
}

export interface Doubles {
  addresses: { email: string; people: { id: string; name: string; email: string }[] }[];
  total: number;
  /** What this person could do to one of them. */
  remedies: ("edit" | "delete")[];
}

/** The addresses that several people have, each in another spelling. Only those whose e-mail is visible count. */
export async function listDoubles(actor: Actor, limit: number): Promise<Doubles> {
  const spellings = [...(await loadOddEmails(actor.db))].flat(2);
  if (spellings.length === 0) return { addresses: [], total: 0, remedies: [] };
  const people = resourceOf(actor.access.policy, "people");
  const stored = await loadRows(actor, people, (alias) =>
    isAmong({ sql: at(alias, "email"), type: "text" }, spellings),
  );
  const rows = maskAll(actor.access, stored)
    .filter(({ email }) => email)
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const addresses = [...groupBy(rows, ({ email }) => canonicalEmail(String(email)))]
    .filter(([, same]) => same.length > 1)
    .map(([email, same]) => ({
      email,
      people: same.map((row) => ({ id: row.id, name: titleOf(people, row), email: String(row.email) })),
    }));
  const ids = addresses.flatMap((each) => each.people.map(({ id }) => id));
  const colleagueOf = await loadColleagues(actor, ids);
  const managed = stored.filter(({ id }) => ids.includes(id) && !whyNotManage(actor.access, colleagueOf(id)));
  const remedies = (["edit", "delete"] as const).filter((action) =>
    managed.some((row) => may(actor.access, action, row, action === "edit" ? "email" : undefined)),
  );
  return { addresses: addresses.slice(0, limit), total: addresses.length, remedies };
}
