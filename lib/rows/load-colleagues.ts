import { assignments } from "@/db/schema";
import type { HeldBy } from "@/lib/access/delegation/outranking";
import type { Colleague } from "@/lib/access/delegation/people";
import { groupBy } from "@/lib/base/group-by";
import type { Actor } from "./actor";
import { loadAssignments } from "./load-holdings";
import { isOneOf } from "./tables";

/** What these people hold or will hold, as delegation needs it. */
export async function loadColleagues(actor: Actor, ids: readonly string[]): Promise<(id: string) => Colleague> {
  const heldBy = await loadHeldBy(actor, ids);
  return (id) => ({ id, assignments: heldBy(id) });
}

export async function loadHeldBy({ db, access }: Actor, ids: readonly string[]): Promise<HeldBy> {
  const held = ids.length === 0 ? [] : await loadAssignments(db, isOneOf(assignments.person, ids), access.clock.now);
  const byPerson = groupBy(held, ({ person }) => person);
  return (id) => byPerson.get(id) ?? [];
}
