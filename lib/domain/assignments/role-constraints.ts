import { setImmediate } from "node:timers/promises";
import { and, isNull, or, sql } from "drizzle-orm";
import { held } from "@/db/schema";
import { brokenConstraint, brokenExclusion, type PlacedAssignment } from "@/lib/access/constraints";
import { type Assignment, covers } from "@/lib/access/holdings";
import { isRowOf } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { textsOf } from "@/lib/model/resources/value";
import { isOneOf } from "@/lib/rows/condition-sql";
import { loadHeld, membersOf } from "@/lib/rows/holdings";
import { atOrBelow } from "@/lib/rows/project-tree";
import { groupsIn } from "@/lib/rows/write/affects";
import { type Batch, changes, type Effect, effectsOn, fault, type TakeLock } from "@/lib/rows/write/draft";

/** Of the assignments in a batch that conflict, the later one is refused. */
export async function checkRoleConstraints(batch: Batch, lock: TakeLock): Promise<void> {
  await checkGiven(batch, lock);
  await checkMoved(batch);
}

async function checkGiven({ db, access, effects }: Batch, lock: TakeLock): Promise<void> {
  const { policy, clock } = access;
  const isConstrained = [...policy.roles.values()].some((role) => role.maxHolders ?? role.maxProjects ?? role.excludes);
  const isGift = (effect: Effect): boolean =>
    givesMore(effect, clock.now) &&
    Boolean(isConstrained || (effect.resource.key === "assignments" && effect.after?.values.person));
  const gifts = (await mapPaced(effects, (effect) => (isGift(effect) ? effect : []))).flat();
  if (gifts.length === 0) return;
  const named = gifts.flatMap(({ after }) => textsOf(after?.values.person));
  const groups = groupsIn(db, gifts);
  const members = groups.size === 0 ? [] : await db.execute<{ person: string }>(membersOf(groups));
  const concerned = await inBatches([...new Set([...named, ...members.map(({ person }) => person)])], (people) =>
    loadHeld(db, isOneOf(held.person, people), clock.now),
  );
  const giftOf = giftFinder(gifts);
  await setImmediate();
  const arrived = concerned.filter(giftOf);
  const given = groupBy(arrived, giftOf);
  const capped = arrived.filter((each) => policy.roles.get(each.role)?.maxHolders);
  const roles = [...new Set(capped.map(({ role }) => role))].sort();
  for (const role of roles) await lock(`seats:${role}`);
  const places = or(
    isNull(held.project),
    isOneOf(held.project, new Set(capped.flatMap(({ project }) => project ?? []))),
  );
  const seated = roles.length === 0 ? [] : await loadHeld(db, and(isOneOf(held.role, roles), places), clock.now);
  const seat = ({ role, project }: Assignment): string => `${role} ${project}`;
  // Other requests get a turn between these steps, each of which is long in a large import.
  await setImmediate();
  const [byPerson, bySeat] = [groupBy(concerned, ({ person }) => person), groupBy(seated, seat)];
  const nameOf = ({ id, membership, through }: Assignment): string => `${id} ${membership} ${through}`;
  const unaccepted = new Set(await mapPaced(arrived, nameOf));
  const accepted = (some: PlacedAssignment[] = []): PlacedAssignment[] =>
    some.filter((each) => !unaccepted.has(nameOf(each)));
  await mapPaced(gifts, (gift) => {
    for (const assignment of given.get(gift) ?? []) {
      const others = {
        ofPerson: accepted(byPerson.get(assignment.person)),
        ofRoleThere: accepted(bySeat.get(seat(assignment))),
      };
      const broken = brokenConstraint(policy, assignment, others, clock.now);
      if (broken)
        return fault(
          gift.cause,
          gift.cause.change.resource === "assignments" ? ["role"] : [],
          broken,
          "role-constraint",
        );
      unaccepted.delete(nameOf(assignment));
    }
  });
}

/** Finds the effect by which someone has come to hold a role: its assignment, their membership, or a nesting on the way. */
function giftFinder(gifts: readonly Effect[]): (held: Assignment) => Effect | undefined {
  const byName = new Map(
    gifts.map((gift) => {
      const { id, group, subgroup } = gift.after?.values ?? {};
      return [gift.resource.key === "_memberships" && subgroup ? `${subgroup} ${group}` : id, gift];
    }),
  );
  return ({ id, membership, through }) =>
    byName.get(id) ??
    [membership, ...(through ?? []).map((inner, index) => `${inner} ${through?.[index + 1]}`)]
      .map((name) => byName.get(name))
      .find(Boolean);
}

/** An assignment or a membership that only shrinks is never refused, so that an old conflict can be resolved. */
function givesMore(effect: Effect, now: string): boolean {
  const { before, after } = effect;
  if (!isRowOf(after, "assignments") && !isRowOf(after, "_memberships")) return false;
  const isWithin =
    (isRowOf(before, "assignments") || isRowOf(before, "_memberships")) && covers(before.values, after.values, now);
  return !isWithin || changes(effect, "person", "_group", "role", "project");
}

/** Moving a project can bring its crew under roles that they hold above it. */
async function checkMoved({ db, access, effects }: Batch): Promise<void> {
  const { policy, clock } = access;
  if (![...policy.roles.values()].some((role) => role.excludes)) return;
  for (const effect of effectsOn(effects, "projects").filter(
    (each) => each.action === "edit" && changes(each, "parent"),
  )) {
    const id = effect.after?.id ?? "";
    const below = await loadHeld(db, sql`${held.project} = any(array${atOrBelow([id])})`, clock.now);
    const ancestors = below[0]?.projectPath.slice(0, below[0].projectPath.indexOf(id)) ?? [];
    const above = groupBy(await loadHeld(db, isOneOf(held.project, ancestors), clock.now), ({ person }) => person);
    if (
      below.some((assignment) => brokenExclusion(policy, assignment, above.get(assignment.person) ?? [], clock.now))
    ) {
      fault(
        effect.cause,
        ["parent"],
        "After this move, someone would hold two roles that exclude each other.",
        "role-constraint",
      );
    }
  }
}
