import { integer, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/** What a table needs for its rows to be run as jobs, by `lib/jobs`. */
export const jobColumns = {
  id: uuid("id").primaryKey(),
  /** Counted as each begins, so it also tells whose lease the row is under. */
  attempts: integer("attempts").notNull().default(0),
  /** When to try next. During an attempt, it is the end of the lease. */
  dueAt: instant("due_at").notNull(),
  /** Why the last attempt failed, in words for staff. */
  lastError: text("last_error"),
  /** Set once it has been given up. */
  failedAt: instant("failed_at"),
};
