import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { people } from "@/db/schema";
import { REQUIRED } from "@/lib/model/problems/problem";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { field } from "@/lib/model/resources/built-in";
import { isStorable, valueSchema } from "@/lib/model/resources/value-schema";
import { arrayOf, isOneOf } from "@/lib/rows/condition-sql";
import { loadSpellings } from "@/lib/rows/stored-emails";

const schema = valueSchema(field("email", "email"));

/** An e-mail as it would be stored, or a refusal on the form's `email` field. */
export function readEmail(typed: unknown): string | Refusal {
  const { data, error } = schema.safeParse(typed ?? null);
  return typeof data === "string" ? data : refusal("invalid", error?.issues[0]?.message ?? REQUIRED, "email");
}

/**
 * Who has this address, in whatever spelling, among the people who meet the condition. It checks no access, so the
 * caller must not let the answer show to someone who may not know.
 */
export async function personWithEmail(db: Database, email: string, among?: SQL): Promise<string | undefined> {
  if (!isStorable(email)) return undefined;
  const spellings = (await loadSpellings(db))(email);
  const [found] = await db
    .select({ id: people.id })
    .from(people)
    .where(and(isOneOf(people.email, spellings), among))
    .orderBy(sql`array_position(${arrayOf(spellings, "text")}, ${people.email})`);
  return found?.id;
}

export function activePersonWithEmail(db: Database, email: string): Promise<string | undefined> {
  return personWithEmail(db, email, eq(people.active, true));
}
