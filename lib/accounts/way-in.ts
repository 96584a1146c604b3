import { and, eq, isNotNull, or } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts } from "@/db/schema";
import { isOneOf } from "@/lib/rows/condition-sql";

/** Those of these people who have a password or have signed in. The others are only names on a list so far. */
export async function withWayIn(db: Database, people: Iterable<string>): Promise<Set<string>> {
  const inUse = or(isNotNull(accounts.passwordHash), isNotNull(accounts.lastSignInAt));
  const found = await db
    .select({ person: accounts.person })
    .from(accounts)
    .where(and(isOneOf(accounts.person, people), inUse));
  return new Set(found.map(({ person }) => person));
}

export async function hasWayIn(db: Database, person: string): Promise<boolean> {
  return (await withWayIn(db, [person])).size > 0;
}

export async function hasPassword(db: Database, person: string): Promise<boolean> {
  return (await db.$count(accounts, and(eq(accounts.person, person), isNotNull(accounts.passwordHash)))) > 0;
}
