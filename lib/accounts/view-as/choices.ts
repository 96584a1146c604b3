import { personId, reachedProjects } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { matches, type Predicate } from "@/lib/access/predicate";
import { mayViewAsOn } from "@/lib/access/viewing";
import type { Actor } from "@/lib/rows/actor";
import { type Choice, listChoices } from "@/lib/rows/choices";
import { CANNOT_VIEW_AS, mayStartViewing, mayViewAsAnyone } from "./session";

/** Whom this person may view as. A search also finds those whom they see but may not view as, and says so. */
export async function listViewable(actor: Actor, q = ""): Promise<Choice[]> {
  if (!mayViewAsAnyone(actor.access)) return [];
  const isSearch = q.trim() !== "";
  const found = await listChoices(actor, { resource: "people", field: "id", q }, isSearch || withinReach(actor));
  const judged = await Promise.all(found.map(async (each) => ({ ...each, whyNot: await whyNot(actor, each.value) })));
  return judged.filter((choice) => isSearch || !choice.whyNot);
}

/** It gives no cause, since a person's projects and their being active may be hidden. */
async function whyNot(actor: Actor, id: string): Promise<string | undefined> {
  if (id === personId(actor.access)) return "This is you.";
  return (await mayStartViewing(actor, id)) ? undefined : CANNOT_VIEW_AS;
}

/** It only keeps the first choices from all being people on other projects. */
function withinReach({ access }: Actor): Predicate {
  if (mayViewAsOn(access, null)) return true;
  const projects = new Set([...reachedProjects(access)].filter((project) => mayViewAsOn(access, project)));
  return matches(access, resourceOf(access.policy, "people"), { projects });
}
