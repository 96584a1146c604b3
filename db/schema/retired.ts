// Tables of 0.1.0 that nothing writes any more. A later migration can drop them.
import { index, integer, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/** The mail that 0.1.0 had not sent yet. `migrate` moves it to `jobs`. */
export const outbox = pgTable(
  "outbox",
  {
    id: uuid("id").primaryKey(),
    recipient: text("recipient").notNull(),
    subject: text("subject").notNull(),
    paragraphs: json("paragraphs").notNull(),
    linkLabel: text("link_label"),
    linkPath: text("link_path"),
    sealedPath: text("sealed_path"),
    footnote: text("footnote"),
    attempts: integer("attempts").notNull().default(0),
    dueAt: instant("due_at").notNull(),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index("outbox_due").on(table.dueAt)],
);

/** These are now counted in `throttles`. */
export const auditAllowances = pgTable("audit_allowances", {
  source: text("source").primaryKey(),
  hour: text("hour").notNull(),
  used: integer("used").notNull(),
});
