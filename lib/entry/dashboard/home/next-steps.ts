import { mayEver } from "@/lib/access/decide";
import { BUILT_IN_ROLES, resourceOf } from "@/lib/access/policy";
import { EXTENSIBLE } from "@/lib/domain/record-types/extensible";
import type { Actor } from "@/lib/rows/actor";
import { listRows } from "@/lib/rows/list";

/** Each step, in order, with how many rows there are before anyone has added one. */
const AT_FIRST = { types: EXTENSIBLE.length, roles: BUILT_IN_ROLES.length, people: 1, projects: 0 };

export interface Step {
  resource: keyof typeof AT_FIRST;
  isDone: boolean;
}

/** What this person can do to get a new workspace going. Nothing, once it is all done. */
export async function listNextSteps(actor: Actor): Promise<Step[]> {
  const { access } = actor;
  const open = (Object.keys(AT_FIRST) as Step["resource"][]).filter((key) =>
    ["view", "create"].every((action) => mayEver(access, resourceOf(access.policy, key), action)),
  );
  const steps = await Promise.all(
    open.map(async (resource) => {
      const page = await listRows(actor, resource, { limit: AT_FIRST[resource] + 1, maxTotal: 0 });
      return { resource, isDone: !page.ok || page.items.length > AT_FIRST[resource] };
    }),
  );
  // People, roles and projects alone make a whole workspace, so record types keep nobody on this list.
  return steps.every(({ resource, isDone }) => isDone || resource === "types") ? [] : steps;
}
