import { v7 as uuid } from "uuid";
import type { Database } from "./client";
import { roles, settings, stamps, types } from "./schema";

/** The rows that every workspace starts with. */
export async function seed(db: Database): Promise<void> {
  const now = new Date().toISOString();
  const row = (key: string): { id: string; key: string; createdAt: string; updatedAt: string } => ({
    id: uuid(),
    key,
    createdAt: now,
    updatedAt: now,
  });

  await db.insert(stamps).values({});
  await db.insert(settings).values({ ...row("workspace"), name: "Stagedoor", timeZone: "UTC" });
  await db
    .insert(types)
    .values(["people", "projects", "assignments"].map((key) => ({ ...row(key), scope: "workspace" })));
  await db.insert(roles).values([
    {
      ...row("everyone"),
      name: "Everyone",
      description: "Anyone on the internet, signed in or not.",
      scope: "workspace",
    },
    { ...row("signed-in"), name: "Signed in", description: "Every person with an account.", scope: "workspace" },
    {
      ...row("administrator"),
      name: "Administrator",
      description: "May do everything.",
      scope: "workspace",
      rank: 100,
    },
  ]);
}
