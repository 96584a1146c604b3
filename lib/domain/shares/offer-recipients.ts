import { mayEver } from "@/lib/access/decide";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { canonicalEmail, isEmail } from "@/lib/model/resources/email";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { listChoices, type Choice } from "@/lib/rows/choices";
import { findRows } from "@/lib/rows/get";
import type { Offer } from "@/lib/rows/offer";
import { markNamesakes } from "../people/namesakes";

/** The people to share with, as a picker shows them. */
export async function offerRecipients(actor: Actor, q: string): Promise<Offer> {
  const found = await listChoices(actor, { resource: "shares", field: "person", q });
  const exact = found.length === 0 ? await findByEmail(actor, q.trim()) : [];
  return { choices: [...exact, ...markNamesakes(found, { findsByEmail: mayNameByEmail(actor) })] };
}

/** Whoever adds people to a crew can already tell whose a whole address is, so this shows them nothing new. */
function mayNameByEmail({ access }: Actor): boolean {
  return mayEver(access, resourceOf(access.policy, "assignments"), "create");
}

async function findByEmail(actor: Actor, email: string): Promise<Choice[]> {
  if (!isEmail(canonicalEmail(email)) || !mayNameByEmail(actor)) return [];
  const people = resourceOf(actor.access.policy, "people");
  const rows = await findRows(actor, people, [email], { anyEmail: true });
  return maskAll(actor.access, [...rows.values()]).map((row) => ({
    value: row.id,
    label: titleOf(people, row),
    detail: email,
  }));
}
