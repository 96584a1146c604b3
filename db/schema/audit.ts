import { sql } from "drizzle-orm";
import { bigint, index, integer, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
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
    /** Not jsonb: its exact text is hashed. */
    changes: json("changes"),
    /** Why it was refused. */
    reason: text("reason"),
    /** Hashed with a person's values and erased with them, so that what is left confirms no guess. */
    salt: uuid("salt"),
    /** The digest of `salt` and `changes`, once those are erased. */
    erased: text("erased"),
  },
  (table) => [
    index("audit_row").on(table.row, table.id),
    index("audit_project").on(table.project, table.id),
    index("audit_actor").on(table.actor, table.id),
    // Home counts each day's changes from this index alone.
    index("audit_at").on(table.at, table.action, table.resource),
    index("audit_definitions")
      .on(table.id)
      .where(sql`resource in ('roles', 'types')`),
  ],
);

/** Entries that were written together, with their digests. A link gets its place in the chain after they commit. */
export const auditLinks = pgTable(
  "audit_links",
  {
    id: uuid("id").primaryKey(),
    entries: uuid("entries").array().notNull(),
    digests: text("digests").array().notNull(),
    /** Of `digests`, so that sealing costs the same for any number of entries. */
    digest: text("digest").notNull(),
    /** How many entries the chain holds up to and including this link. */
    position: bigint("position", { mode: "number" }).unique(),
    hash: text("hash"),
  },
  (table) => [
    index("audit_links_unsealed")
      .on(table.id)
      .where(sql`position is null`),
  ],
);

/** One row, which repeats the last link's place, so that the loss of the last links shows. */
export const auditHead = pgTable("audit_head", {
  id: integer("id").primaryKey().default(1),
  position: bigint("position", { mode: "number" }).notNull(),
  hash: text("hash").notNull(),
});

/** Each deleted row as last stored, by column name. It decides who may read the row's audit entries. */
export const deletedRows = pgTable(
  "deleted_rows",
  {
    id: uuid("id").primaryKey(),
    resource: text("resource").notNull(),
    stored: json("stored").notNull(),
    /** The row whose deletion took this one along, and whose restoring brings it back. */
    wentWith: uuid("went_with"),
  },
  (table) => [
    index("deleted_rows_went_with")
      .on(table.wentWith)
      .where(sql`went_with is not null`),
  ],
);
