import { index, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/** Entries outlive the rows that they are about, so nothing here is a foreign key. */
export const audit = pgTable(
  "audit",
  {
    id: uuid("id").primaryKey(),
    at: instant("at").notNull(),
    actor: uuid("actor"),
    via: text("via"),
    action: text("action").notNull(),
    resource: text("resource").notNull(),
    row: uuid("row"),
    project: uuid("project"),
    changes: json("changes"),
  },
  (table) => [
    index("audit_row").on(table.row, table.id),
    index("audit_project").on(table.project, table.id),
    index("audit_actor").on(table.actor, table.id),
  ],
);

/** Each deleted row as last stored, by column name. It decides who may read the row's audit entries. */
export const deletedRows = pgTable("deleted_rows", {
  id: uuid("id").primaryKey(),
  resource: text("resource").notNull(),
  stored: json("stored").notNull(),
});
