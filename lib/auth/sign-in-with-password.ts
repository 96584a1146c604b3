import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts, people } from "@/db/schema";
import { transact } from "@/db/transaction";
import { recordFailedSignIn } from "@/lib/audit/attempts";
import { isStorable } from "@/lib/resources/value-schema";
import { admit } from "./admit";
import { type Device, UNKNOWN_DEVICE } from "./device";
import { verifyPassword } from "./password-hash";
import { throttled } from "./throttle";

/** The new session's id, or how long to wait. Every other kind of failure is the same `null`, after the same work. */
export type SignInResult = string | { waitSeconds: number } | null;

interface Account {
  person: string;
  passwordHash: string;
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

  const { person, passwordHash } = verdict.value;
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
  const [account] = isStorable(email)
    ? await db
        .select({ person: accounts.person, passwordHash: accounts.passwordHash })
        .from(accounts)
        .innerJoin(people, eq(people.id, accounts.person))
        .where(and(eq(people.email, email.trim().toLowerCase()), eq(people.active, true)))
    : [];
  const isRight = await verifyPassword(password, account?.passwordHash ?? null);
  if (isRight && account?.passwordHash) return { person: account.person, passwordHash: account.passwordHash };
  await recordFailedSignIn(db, account?.person);
  return null;
}
