import { sql } from "drizzle-orm";
import { index, integer, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/** Background work that waits, runs or was given up. A job is deleted once it is done, and a schedule's row stays. */
export const jobs = pgTable(
  "jobs",
  {
    id: uuid("id").primaryKey(),
    kind: text("kind").notNull(),
    /** Null for a schedule. It is emptied when the job is given up. */
    payload: json("payload"),
    /** What the job is about, so that a page can find its status. */
    reference: text("reference"),
    /** Counted as each begins, so it also tells whose lease the row is under. */
    attempts: integer("attempts").notNull().default(0),
    /** When to try next. During an attempt, it is the end of the lease. */
    dueAt: instant("due_at").notNull(),
    /** When to give up. Null for a schedule. */
    expiresAt: instant("expires_at"),
    /** Why the last attempt failed, in words for staff. */
    lastError: text("last_error"),
    /** Set once it has been given up. */
    failedAt: instant("failed_at"),
  },
  (table) => [
    index("jobs_due")
      .on(table.kind, table.dueAt, table.id)
      .where(sql`failed_at is null`),
  ],
);
