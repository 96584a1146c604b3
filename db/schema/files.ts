import { sql } from "drizzle-orm";
import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { bytes, instant } from "./columns";

/** What file and image fields hold. A file is uploaded for one field, and belongs to one row for good. */
export const files = pgTable(
  "files",
  {
    id: uuid("id").primaryKey(),
    resource: text("resource").notNull(),
    field: text("field").notNull(),
    /** Null until it is attached. */
    row: uuid("row"),
    /** Who may attach it. Null once it is attached. */
    uploader: text("uploader"),
    /** Null while its row holds it. */
    expiresAt: instant("expires_at"),
    name: text("name").notNull(),
    size: integer("size").notNull(),
    type: text("type").notNull(),
    /** Only an image that was re-encoded has one. */
    thumbnail: bytes("thumbnail"),
  },
  (table) => [
    index("files_row").on(table.row),
    index("files_uploader")
      .on(table.uploader)
      .where(sql`uploader is not null`),
    index("files_expiring")
      .on(table.expiresAt)
      .where(sql`expires_at is not null`),
  ],
);

/** A file's content in parts, so that a download holds neither much memory nor a connection. */
export const fileParts = pgTable(
  "file_parts",
  {
    file: uuid("file")
      .notNull()
      .references(() => files.id, { onDelete: "cascade" }),
    /** Where in the file its first byte stands. */
    start: integer("start").notNull(),
    content: bytes("content").notNull(),
  },
  (table) => [primaryKey({ columns: [table.file, table.start] })],
);
