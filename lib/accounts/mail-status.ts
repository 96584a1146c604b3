import { and, count, desc, eq, inArray, isNotNull, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { invitationLinks, jobs, passwordLinks } from "@/db/schema";
import { MAIL } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";

/** A mail that no mail server has taken. One that has been taken is deleted, and has no status. */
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
const STATUS = { hasFailed: sql<boolean>`${jobs.failedAt} is not null`, reason: jobs.lastError };

/** By invitation, for the mail that carries its present link. */
export async function invitationMail(db: Database, ids: string[]): Promise<Map<string, MailStatus>> {
  const found = await db
    .select({ id: invitationLinks.invitation, ...STATUS })
    .from(jobs)
    .innerJoin(invitationLinks, eq(invitationLinks.tokenHash, jobs.reference))
    .where(isOneOf(invitationLinks.invitation, ids));
  return new Map(found.map(({ id, ...status }) => [id, status]));
}

/** For the mails that carry these people's present password links. */
export function passwordLinkMail(db: Database, people: string[]): Promise<CountedMail[]> {
  const links = db
    .select({ hash: passwordLinks.tokenHash })
    .from(passwordLinks)
    .where(isOneOf(passwordLinks.person, people));
  return countMail(db, inArray(jobs.reference, links));
}

/** For administrators: mail of any kind that has met a failure. */
export async function troubledMail({ db, access }: Actor): Promise<CountedMail[]> {
  return access.isAdministrator ? countMail(db, isNotNull(jobs.lastError)) : [];
}

function countMail(db: Database, which: SQL): Promise<CountedMail[]> {
  return db
    .select({ ...STATUS, count: count() })
    .from(jobs)
    .where(and(eq(jobs.kind, MAIL.name), which))
    .groupBy(STATUS.hasFailed, STATUS.reason)
    .orderBy(desc(STATUS.hasFailed), desc(count()), STATUS.reason)
    .limit(MAX_REASONS);
}
