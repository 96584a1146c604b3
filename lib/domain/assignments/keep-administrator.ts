import { and, eq, isNull, lte, or } from "drizzle-orm";
import type { Database } from "@/db/client";
import { assignments, people } from "@/db/schema";
import { ADMINISTRATOR } from "@/lib/access/policy";
import { textsOf } from "@/lib/model/resources/resource";
import { type Batch, changes, type Effect, fault } from "@/lib/rows/write/draft";

export async function keepAdministrator({ db, access, effects }: Batch): Promise<void> {
  const threats = effects.filter(threatens);
  if (threats.length === 0 || (await hasAdministrator(db, access.clock.now))) return;
  for (const cause of new Set(threats.map((effect) => effect.cause))) {
    fault(
      cause,
      [],
      "One active administrator with no end date must remain. Make someone else an administrator first.",
    );
  }
}

/** Whether there is an active administrator with no end date. */
export async function hasAdministrator(db: Database, now = new Date().toISOString()): Promise<boolean> {
  const { role, person, from, until } = assignments;
  const found = await db
    .select({ person })
    .from(assignments)
    .innerJoin(people, eq(people.id, person))
    .where(and(eq(role, ADMINISTRATOR), eq(people.active, true), isNull(until), or(isNull(from), lte(from, now))))
    .limit(1);
  return found.length > 0;
}

function threatens(effect: Effect): boolean {
  const { resource, before } = effect;
  if (resource.key === "assignments") return before?.values.role === ADMINISTRATOR && before.values.until === null;
  const wasActive = resource.key === "people" && before?.values.active === true;
  return wasActive && textsOf(before.values.roles).includes(ADMINISTRATOR) && changes(effect, "active");
}
