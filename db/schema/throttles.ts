import { index, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/**
 * The counters of every rate limit, as the moment by which they are paid off. An empty account or address stands for all
 * of them. For a rate of requests, the account names the limit and the address its caller.
 */
export const throttles = pgTable(
  "throttles",
  {
    /** Hashed: people sometimes type their password where the e-mail goes. */
    account: text("account").notNull(),
    address: text("address").notNull(),
    kind: text("kind").notNull(),
    until: instant("until").notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.account, table.address, table.kind] }),
    index("throttles_until").on(table.until),
  ],
);
