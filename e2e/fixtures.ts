import type { Database } from "@/db/client";
import type { Stagedoor } from "@/lib/testing/browser";
import { test as base } from "@/lib/testing/browser/fixtures";

export { expect } from "@playwright/test";

/** The fixtures of `stagedoor/testing`, and the database, to show what a step changed or left alone. */
export const test = base.extend<{ stagedoor: Stagedoor & { db: Database } }>({
  stagedoor: ({ stagedoor, installation }, provide) => provide({ ...stagedoor, db: installation.database.db }),
});
