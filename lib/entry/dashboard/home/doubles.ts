import { may } from "@/lib/access/decide";
import { whyNotManage } from "@/lib/access/delegation/people";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { canonicalEmail } from "@/lib/model/resources/email";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadColleagues } from "@/lib/rows/holdings";
import { loadRows } from "@/lib/rows/load";
import { loadOddEmails } from "@/lib/rows/stored-emails";
import { at } from "@/lib/rows/tables";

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
