import { index, integer, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { bytes, instant } from "./columns";
import { people } from "./rows";

/** An import in the browser, from its upload to its result. It is here so that any server can answer for it. */
export const importJobs = pgTable(
  "import_jobs",
  {
    id: uuid("id").primaryKey(),
    person: uuid("person")
      .notNull()
      .references(() => people.id, { onDelete: "cascade" }),
    resource: text("resource").notNull(),
    project: uuid("project"),
    /** Empty for cells that were pasted. */
    fileName: text("file_name"),
    /** Dropped when the import is done. */
    file: bytes("file"),
    outline: json("outline").notNull(),
    state: text("state", { enum: ["uploaded", "previewing", "previewed", "importing", "done"] }).notNull(),
    /** Goes up with each start, so that a stale tab or a second click starts nothing. */
    version: integer("version").notNull().default(1),
    choices: json("choices"),
    terms: json("terms"),
    progress: json("progress"),
    summary: json("summary"),
    /** The refused rows, as gzipped CSV. */
    refused: bytes("refused"),
    /** The people whom it added, while they are few enough to invite. */
    added: json("added").$type<string[]>(),
    /** Why the last start came to nothing. */
    failure: text("failure"),
    createdAt: instant("created_at").notNull(),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index("import_jobs_person").on(table.person)],
);
