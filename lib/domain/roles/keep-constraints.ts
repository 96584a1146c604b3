import { clash } from "@/lib/access/constraints";
import { buildPolicy, includesRole, type Policy, type Role, rolesGiving } from "@/lib/access/policy";
import { quantity } from "@/lib/model/resources/words";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held, isHolderOf, loadHeld } from "@/lib/rows/holdings";
import { type Batch, changes, type Draft, type Effect, effectsOn, fault } from "@/lib/rows/write/draft";
import { excludedPairs, overLimits } from "./conflict";

interface Edit {
  was: Role;
  effect: Effect;
}

/**
 * Refuses a change of a role that the assignments would break as the batch leaves them. They may be hidden from
 * whoever reads the refusal, so it names nobody.
 */
export async function keepConstraints(batch: Batch): Promise<void> {
  const edits = effectsOn(batch.effects, "roles").flatMap((effect) =>
    effect.before && effect.after ? [{ was: effect.before.values, effect }] : [],
  );
  const changing = (...settings: string[]): Edit[] => edits.filter(({ effect }) => changes(effect, ...settings));
  for (const edit of changing("maxHolders", "maxProjects")) await keepLimits(batch, edit);
  await keepExclusions(batch, changing("includes", "excludes"));
}

async function keepLimits({ db, access: { policy, clock } }: Batch, { was, effect }: Edit): Promise<void> {
  const role = policy.roles.get(was.key);
  if (!role || (role.maxHolders ?? role.maxProjects) === null) return;
  const over = overLimits(role, await loadHeld(db, isOneOf(held.role, [role.key]), clock.now), clock.now);
  for (const limit of ["maxHolders", "maxProjects"] as const) {
    const count = over.filter(({ kind }) => kind === limit).length;
    if (count === 0 || !changes(effect, limit)) continue;
    const where = role.scope === "project" ? ` on ${quantity(count, "project")}` : "";
    const what =
      limit === "maxHolders"
        ? `${role.name} has more holders than that${where}`
        : `${quantity(count, "person is", "people are")} ${role.name} on more projects than that`;
    refuse(effect.cause, limit, what);
  }
}

/** An inclusion changes what "all other roles" leaves out, so the people concerned need not hold the edited role. */
async function keepExclusions({ db, access: { policy, clock } }: Batch, edits: readonly Edit[]): Promise<void> {
  const excluding = [...policy.roles.values()].filter(({ excludes }) => excludes).map(({ key }) => key);
  const [firstEdit] = edits;
  if (!firstEdit || excluding.length === 0) return;

  const theirs = await loadHeld(db, isHolderOf(rolesGiving(policy, excluding)), clock.now);
  const earlier = policyBefore(policy, edits);
  const conflicts = excludedPairs(policy, theirs, clock.now, (a, b) => !clash(earlier, a, b));
  const keys = conflicts[0]?.assignments.map(({ role }) => role);
  if (!keys) return;

  const { effect } = edits.find(({ was }) => keys.some((key) => includesRole(policy, key, was.key))) ?? firstEdit;
  const people = new Set(conflicts.map((conflict) => conflict.assignments[0]?.person));
  const what = `${quantity(people.size, "person", "people")} would hold roles that exclude each other`;
  refuse(effect.cause, changes(effect, "excludes") ? "excludes" : "includes", what);
}

function policyBefore(policy: Policy, edits: readonly Edit[]): Policy {
  const roles = [...policy.roles.values()].map((role) => edits.find(({ was }) => was.key === role.key)?.was ?? role);
  return buildPolicy(policy, policy.types, roles);
}

function refuse(cause: Draft, setting: keyof Role, what: string): void {
  fault(cause, [setting], `${what}, now or later. End or change those assignments first.`);
}
