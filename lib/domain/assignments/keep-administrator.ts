import { and, eq, isNull } from "drizzle-orm";
import type { Database } from "@/db/client";
import { people } from "@/db/schema";
import { ADMINISTRATOR } from "@/lib/access/policy";
import { textsOf } from "@/lib/model/resources/resource";
import { held, isHeldAt } from "@/lib/rows/holdings";
import { type Batch, changes, type Effect, fault, type TakeLock } from "@/lib/rows/write/draft";

export async function keepAdministrator({ db, access, effects }: Batch, lock: TakeLock): Promise<void> {
  const threats = effects.filter(threatens);
  if (threats.length === 0) return;
  await lock("administrators");
  if (await hasAdministrator(db, access.clock.now)) return;
  for (const cause of new Set(threats.map((effect) => effect.cause))) {
    fault(
      cause,
      [],
      "One active administrator with no end date must remain. Make someone else an administrator first.",
      "last-administrator",
    );
  }
}

/** Whether there is an active administrator with no end date. */
export async function hasAdministrator(db: Database, now = new Date().toISOString()): Promise<boolean> {
  const found = await db
    .select({ person: held.person })
    .from(held)
    .innerJoin(people, eq(people.id, held.person))
    .where(and(eq(held.role, ADMINISTRATOR), eq(people.active, true), isNull(held.until), isHeldAt(now)))
    .limit(1);
  return found.length > 0;
}

function threatens(effect: Effect): boolean {
  const { resource, before } = effect;
  if (resource.key === "assignments") return before?.values.role === ADMINISTRATOR && before.values.until === null;
  const wasActive = resource.key === "people" && before?.values.active === true;
  return wasActive && textsOf(before.values.roles).includes(ADMINISTRATOR) && changes(effect, "active");
}
