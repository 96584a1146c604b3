import { and, eq, isNotNull, or } from "drizzle-orm";
import { accounts } from "@/db/schema";
import { mayCreatePasswordLink } from "@/lib/auth/password-link";
import { maySignOutPerson } from "@/lib/auth/sign-out-person";
import type { Actor } from "@/lib/rows/actor";

/** What the viewer may do about a person's signing in. */
export interface SignInHelp {
  /** `first` while the person has no way in yet. Null if the viewer may not make the link. */
  link: "first" | "reset" | null;
  maySignOut: boolean;
}

export async function loadSignInHelp(actor: Actor, person: string): Promise<SignInHelp> {
  const [mayLink, maySignOut] = await Promise.all([
    mayCreatePasswordLink(actor, person),
    maySignOutPerson(actor, person),
  ]);
  if (!mayLink) return { link: null, maySignOut };
  const inUse = or(isNotNull(accounts.passwordHash), isNotNull(accounts.lastSignInAt));
  const hasWayIn = (await actor.db.$count(accounts, and(eq(accounts.person, person), inUse))) > 0;
  return { link: hasWayIn ? "reset" : "first", maySignOut };
}
