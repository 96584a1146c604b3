import { index, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";
import { jobColumns } from "./jobs";
import { people } from "./rows";

/** Mail that waits or was given up. It commits with the change that caused it, and is deleted once a server has taken it. */
export const outbox = pgTable(
  "outbox",
  {
    ...jobColumns,
    recipient: text("recipient").notNull(),
    subject: text("subject").notNull(),
    paragraphs: json("paragraphs").$type<string[]>().notNull(),
    linkLabel: text("link_label"),
    linkPath: text("link_path"),
    /** `linkPath`, encrypted, where it lets someone in. */
    sealedPath: text("sealed_path"),
    /** Of the token in that link. It ties the mail to its invitation or password link, for as long as that is current. */
    tokenHash: text("token_hash"),
    footnote: text("footnote"),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index("outbox_due").on(table.dueAt)],
);

/** A person's new address, until they open the link that was mailed to it. */
export const emailChanges = pgTable("email_changes", {
  person: uuid("person")
    .primaryKey()
    .references(() => people.id, { onDelete: "cascade" }),
  email: text("email").notNull(),
  tokenHash: text("token_hash").notNull().unique(),
  expiresAt: instant("expires_at").notNull(),
});
