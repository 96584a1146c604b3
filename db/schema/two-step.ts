import { integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";
import { people } from "./rows";

export const twoSteps = pgTable("two_steps", {
  person: uuid("person")
    .primaryKey()
    .references(() => people.id, { onDelete: "cascade" }),
  sealedSecret: text("sealed_secret").notNull(),
  /** The half-minute of the last code that was accepted. Only later ones work. */
  lastPeriod: integer("last_period").notNull(),
  recoveryHashes: text("recovery_hashes").array().notNull(),
  /** The hash of a password link from the command line, whose holder may turn this off. */
  rescueHash: text("rescue_hash"),
  createdAt: instant("created_at").notNull(),
});
