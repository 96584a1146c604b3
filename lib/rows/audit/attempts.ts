import type { Database } from "@/db/client";
import { afterwards } from "@/db/transaction";
import type { Identity } from "@/lib/access/access";
import { EXPORT, FAILED_SIGN_IN, LIMIT_REACHED, SIGN_IN } from "@/lib/model/resources/audit-actions";
import { spend } from "@/lib/platform/rate-limit/counters";
import { append, type NewEntry } from "./append";

/** For each person's sign-ins, each person's refusals, and those of all visitors together. */
export const ATTEMPTS_PER_HOUR = 60;

export async function recordSignIn(db: Database, person: string): Promise<void> {
  const entry = { action: SIGN_IN, resource: "people", row: person };
  await recordAttempts(db, { kind: "person", id: person }, "sign-ins", [entry]);
}

/** `person` is whose account was tried, if anyone's. What was typed is not kept: it may be a password. */
export async function recordFailedSignIn(db: Database, person: string | undefined): Promise<void> {
  await recordRefusals(db, { kind: "visitor" }, [{ action: FAILED_SIGN_IN, resource: "people", row: person }]);
}

/** Every export of a person is recorded. Visitors, who can only take what is public, share an allowance. */
export async function recordExport(
  db: Database,
  by: Identity,
  { format, ...list }: { resource: string; project: string | undefined; format: string },
): Promise<void> {
  const entries = [{ action: EXPORT, ...list, reason: format }];
  if (by.kind === "visitor") await recordAttempts(db, by, "exports", entries);
  else await append(db, by, new Date().toISOString(), entries);
}

/** A refusal rolls its transaction back, so it is recorded after that. */
export async function recordRefusals(db: Database, by: Identity, entries: readonly NewEntry[]): Promise<void> {
  if (entries.length > 0) await afterwards(db, (pool) => recordAttempts(pool, by, "refusals", entries));
}

/** Anyone can cause these at will, so each source has an allowance. It is counted in the database, for all servers. */
async function recordAttempts(db: Database, by: Identity, kind: string, entries: readonly NewEntry[]): Promise<void> {
  const at = new Date().toISOString();
  const counter = {
    kind: `${kind} in ${at.slice(0, 13)}`,
    account: by.kind === "person" ? by.id : by.kind,
    burst: ATTEMPTS_PER_HOUR,
    seconds: 1,
  };
  // Each clock hour has its own counter. Its uses are all dated at the hour's end, so none is paid off within it.
  const left = await spend(db, counter, entries.length, new Date(at).setUTCMinutes(60, 0, 0));
  if (left === 0) return;
  const kept = entries
    .slice(0, left)
    .map((entry, index) => (index + 1 < left ? entry : { ...entry, reason: LIMIT_REACHED }));
  await append(db, by, at, kept);
}
