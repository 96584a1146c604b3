import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { people } from "@/db/schema";
import { isUnusualEmail } from "@/db/schema/expressions";
import { groupBy } from "@/lib/base/group-by";
import { canonicalEmail, spellingsOf } from "@/lib/model/resources/email";

/** People's addresses that are stored in another spelling than the canonical one, as 0.1.0 allowed, by that one. */
export async function loadOddEmails(db: Database): Promise<Map<string, string[]>> {
  const unusual = await db
    .select({ email: people.email })
    .from(people)
    .where(isUnusualEmail(sql`${people.email}`));
  const odd = unusual.map(({ email }) => email).filter((email) => email !== canonicalEmail(email));
  return groupBy(odd.sort(), canonicalEmail);
}

/**
 * Gives the spellings under which a typed address may be stored, best first. The one that was typed leads, so each of
 * two people who have one address is still found by their own.
 */
export async function loadSpellings(db: Database): Promise<(typed: string) => string[]> {
  const odd = await loadOddEmails(db);
  return (typed) => [...spellingsOf(typed), ...(odd.get(canonicalEmail(typed)) ?? [])];
}
