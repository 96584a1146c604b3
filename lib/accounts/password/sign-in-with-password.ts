import { and, eq, sql } from "drizzle-orm";
import { NIL } from "uuid";
import type { Database } from "@/db/client";
import { accounts, people } from "@/db/schema";
import { transact } from "@/db/transaction";
import { personWithEmail } from "@/lib/accounts/emails";
import { admit, type Device, UNKNOWN_DEVICE } from "@/lib/accounts/session/sessions";
import { throttled } from "@/lib/accounts/throttle";
import { hasPassword } from "@/lib/accounts/way-in";
import { textsOf } from "@/lib/model/resources/value";
import { recordFailedSignIn } from "@/lib/rows/audit/attempts";
import { isOneOf } from "@/lib/rows/condition-sql";
import { verifyPassword } from "./password-hash";

/**
 * The new session's id, or how long to wait, or for a registrant's right password that staff have yet to approve, or for
 * a right passkey that single sign-on must come first. Every other kind of failure is the same `null`, after the same work.
 */
export type SignInResult = string | { waitSeconds: number } | { awaitsApproval: true } | { needsSso: true } | null;

interface Account {
  person: string;
  passwordHash: string;
  active: boolean;
}

export async function signInWithPassword(
  db: Database,
  email: string,
  password: string,
  device: Device = UNKNOWN_DEVICE,
): Promise<SignInResult> {
  const attempt = { kind: "password", account: email, address: device.address } as const;
  const verdict = await throttled(db, attempt, () => accountWith(db, email, password));
  if (!verdict.ok) return verdict.waitSeconds > 0 ? { waitSeconds: verdict.waitSeconds } : null;

  const { person, passwordHash, active } = verdict.value;
  if (!active) return { awaitsApproval: true };
  return transact(db, async (tx) => {
    // A password that was replaced while it was being checked must not start a session that outlives the reset.
    const [unchanged] = await tx
      .select({ person: accounts.person })
      .from(accounts)
      .where(and(eq(accounts.person, person), eq(accounts.passwordHash, passwordHash)))
      .for("update");
    return unchanged ? admit(tx, person, device) : null;
  });
}

async function accountWith(db: Database, email: string, password: string): Promise<Account | null> {
  const maySignIn = sql`${people.id} in (select person from accounts)
    and (${people.active} or ${people.id} in (select person from applicants))`;
  const [account] = await db
    .select({ person: accounts.person, passwordHash: accounts.passwordHash, active: people.active })
    .from(accounts)
    .innerJoin(people, eq(people.id, accounts.person))
    .where(isOneOf(people.id, textsOf(await personWithEmail(db, email, maySignIn))));
  const [isRight, isInUse] = await Promise.all([
    verifyPassword(password, account?.passwordHash ?? null),
    hasPassword(db, account?.person ?? NIL),
  ]);
  if (isRight && isInUse && account?.passwordHash) return { ...account, passwordHash: account.passwordHash };
  await recordFailedSignIn(db, account?.person);
  return null;
}
