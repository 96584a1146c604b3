import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { canonicalEmail } from "@/lib/model/resources/email";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { loadOddEmails } from "@/lib/rows/stored-emails";
import { at } from "@/lib/rows/tables";

export interface Doubles {
  addresses: { email: string; people: { id: string; name: string }[] }[];
  total: number;
}

/** The addresses that several people have, each in another spelling. Only those whose e-mail is visible count. */
export async function listDoubles(actor: Actor, limit: number): Promise<Doubles> {
  const spellings = [...(await loadOddEmails(actor.db))].flat(2);
  if (spellings.length === 0) return { addresses: [], total: 0 };
  const people = resourceOf(actor.access.policy, "people");
  const stored = await loadRows(actor, people, (alias) =>
    isAmong({ sql: at(alias, "email"), type: "text" }, spellings),
  );
  const rows = maskAll(actor.access, stored)
    .filter(({ email }) => email)
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const addresses = [...groupBy(rows, ({ email }) => canonicalEmail(String(email)))]
    .filter(([, same]) => same.length > 1)
    .map(([email, same]) => ({ email, people: same.map((row) => ({ id: row.id, name: titleOf(people, row) })) }));
  return { addresses: addresses.slice(0, limit), total: addresses.length };
}
