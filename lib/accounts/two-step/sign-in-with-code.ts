import { and, arrayContains, eq, lt, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { sessions, twoSteps } from "@/db/schema";
import { transact } from "@/db/transaction";
import type { SignInResult } from "@/lib/accounts/password/sign-in-with-password";
import { completeSignIn, type Device, type Session } from "@/lib/accounts/session/sessions";
import { throttled } from "@/lib/accounts/throttle";
import { RECOVERY_CODE_USED } from "@/lib/model/resources/audit-actions";
import { decrypt } from "@/lib/platform/encryption";
import { queueSecurityNotice } from "@/lib/platform/mail/queue";
import { recordAccountEvent } from "@/lib/rows/audit/account-events";
import { recordFailedSignIn } from "@/lib/rows/audit/attempts";
import { periodOf, recoveryHashOf } from "./codes";
import { loadTwoStep, twoStepKey } from "./secrets";

/** The second step: replaces a session that awaits a code with a new one that gives access. */
export async function signInWithCode(
  db: Database,
  waiting: Session | null,
  code: string,
  device: Device,
): Promise<SignInResult> {
  if (waiting?.stage !== "code") return null;
  const { person } = waiting;
  // Recovery codes pass the throttle by, so that someone who has the password cannot keep its owner out.
  const hash = recoveryHashOf(code);
  if (hash) return exchange(db, waiting, device, (tx) => spendRecoveryCode(tx, person, hash));

  const attempt = { kind: "code", account: person, address: device.address } as const;
  const verdict = await throttled(db, attempt, () => periodFor(db, person, code));
  if (verdict.ok) return exchange(db, waiting, device, (tx) => spendPeriod(tx, person, verdict.value));
  return verdict.waitSeconds > 0
    ? { waitSeconds: verdict.waitSeconds }
    : recordFailedSignIn(db, person).then(() => null);
}

/** All or nothing: a code is not spent on a session that a reset or a sign-out has ended meanwhile. */
function exchange(
  db: Database,
  { person, tokenHash }: Session,
  device: Device,
  spend: (tx: Database) => Promise<boolean>,
): Promise<string | null> {
  return transact(
    db,
    async (tx) => {
      if (!(await spend(tx))) return null;
      const id = await completeSignIn(tx, person, device);
      const ended = await tx.delete(sessions).where(eq(sessions.tokenHash, tokenHash)).returning();
      return ended.length > 0 ? id : null;
    },
    Boolean,
  );
}

async function periodFor(db: Database, person: string, code: string): Promise<number | null> {
  const row = await loadTwoStep(db, person);
  const secret = row && decrypt(row.sealedSecret, twoStepKey());
  if (row && !secret)
    console.error("A two-step secret was sealed under another AUTH_SECRET. Recovery codes still work.");
  return secret ? periodOf(secret, code) : null;
}

/** One statement checks and spends, so of two uses at once only one finds the code unspent. */
async function spendPeriod(db: Database, person: string, period: number): Promise<boolean> {
  const spent = await db
    .update(twoSteps)
    .set({ lastPeriod: period })
    .where(and(eq(twoSteps.person, person), lt(twoSteps.lastPeriod, period)))
    .returning({ person: twoSteps.person });
  return spent.length > 0;
}

async function spendRecoveryCode(db: Database, person: string, hash: string): Promise<boolean> {
  const [spent] = await db
    .update(twoSteps)
    .set({ recoveryHashes: sql`array_remove(${twoSteps.recoveryHashes}, ${hash}::text)` })
    .where(and(eq(twoSteps.person, person), arrayContains(twoSteps.recoveryHashes, sql`array[${hash}::text]`)))
    .returning({ left: twoSteps.recoveryHashes });
  if (!spent) return false;
  await recordAccountEvent(db, RECOVERY_CODE_USED, person);
  await queueSecurityNotice(db, person, {
    subject: "A recovery code was used",
    text: `Someone signed in to your account with a recovery code. You have ${spent.left.length} left.`,
  });
  return true;
}
