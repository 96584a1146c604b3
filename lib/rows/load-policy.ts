import type { Database } from "@/db/client";
import { roles, settings, types } from "@/db/schema";
import { buildPolicy, type Policy, type Role } from "@/lib/access/policy";
import type { TypeDefinition } from "@/lib/resources/describe";
import { Recent } from "./recent";

const policies = new Recent<Policy>(8);

/** The policy that a stamp stands for. It is read once, and then shared by every request until the stamp changes. */
export async function loadPolicy(db: Database, stamp: string): Promise<Policy> {
  const known = policies.get(stamp);
  if (known) return known;

  const [[workspace], typeRows, roleRows] = await Promise.all([
    db.select().from(settings),
    db.select().from(types).orderBy(types.id),
    db.select().from(roles),
  ]);
  if (!workspace) throw new Error("The database has no settings row.");
  // The write path has checked these against their schemas.
  return policies.set(stamp, buildPolicy(workspace, typeRows as TypeDefinition[], roleRows as Role[]));
}
