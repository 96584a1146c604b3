import { index, pgTable, text } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/** What was answered to a request that carried a key. Each commits with the write that it tells of. */
export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    /** Of the caller and their key together. */
    hash: text("hash").primaryKey(),
    /** The request and its answer, encrypted, since an answer can hold a new API key or a link. */
    sealed: text("sealed").notNull(),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index("idempotency_keys_expires_at").on(table.expiresAt)],
);
