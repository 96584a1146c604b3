import { bigint, index, pgTable, primaryKey, uuid } from "drizzle-orm/pg-core";

/** The entries of every link index. lib/rows/link-indexes says what they mean, and keeps them. */
export const linkEntries = pgTable(
  "link_entries",
  {
    linkIndex: bigint("link_index", { mode: "number" }).notNull(),
    /** The record that holds the reference. */
    source: uuid("source").notNull(),
    anchor: uuid("anchor"),
    listed: uuid("listed").notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.linkIndex, table.source] }),
    index("link_entries_anchor").on(table.linkIndex, table.anchor, table.listed),
  ],
);
