import { pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns";
import { people } from "./rows";

/** Kept apart from the person's row, so that no read of people can carry a secret and a sign-in changes no version. */
export const accounts = pgTable("accounts", {
  person: uuid("person")
    .primaryKey()
    .references(() => people.id, { onDelete: "cascade" }),
  passwordHash: text("password_hash"),
  lastSignInAt: instant("last_sign_in_at"),
});
