import { count, desc, eq, isNotNull, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { invitationLinks, outbox, passwordLinks } from "@/db/schema";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";

/** A mail that no mail server has taken. One that has been taken leaves the outbox, and has no status. */
export interface MailStatus {
  /** It has been given up. Otherwise it is waiting. */
  hasFailed: boolean;
  /** Null until an attempt has failed. */
  reason: string | null;
}

/** Mails that have fared alike. */
export interface CountedMail extends MailStatus {
  count: number;
}

const MAX_REASONS = 5;
const STATUS = { hasFailed: sql<boolean>`${outbox.failedAt} is not null`, reason: outbox.lastError };
const WORST_FIRST = [desc(STATUS.hasFailed), desc(count()), STATUS.reason];

/** By invitation, for the mail that carries its present link. */
export async function invitationMail(db: Database, ids: string[]): Promise<Map<string, MailStatus>> {
  const found = await db
    .select({ id: invitationLinks.invitation, ...STATUS })
    .from(outbox)
    .innerJoin(invitationLinks, eq(invitationLinks.tokenHash, outbox.tokenHash))
    .where(isOneOf(invitationLinks.invitation, ids));
  return new Map(found.map(({ id, ...status }) => [id, status]));
}

/** For the mails that carry these people's present password links. */
export function passwordLinkMail(db: Database, people: string[]): Promise<CountedMail[]> {
  return db
    .select({ ...STATUS, count: count() })
    .from(outbox)
    .innerJoin(passwordLinks, eq(passwordLinks.tokenHash, outbox.tokenHash))
    .where(isOneOf(passwordLinks.person, people))
    .groupBy(STATUS.hasFailed, STATUS.reason)
    .orderBy(...WORST_FIRST)
    .limit(MAX_REASONS);
}

/** For administrators: mail of any kind that has met a failure. */
export async function troubledMail({ db, access }: Actor): Promise<CountedMail[]> {
  if (!access.isAdministrator) return [];
  return db
    .select({ ...STATUS, count: count() })
    .from(outbox)
    .where(isNotNull(outbox.lastError))
    .groupBy(STATUS.hasFailed, STATUS.reason)
    .orderBy(...WORST_FIRST)
    .limit(MAX_REASONS);
}
