import { and, isNull, or, sql } from "drizzle-orm";
import { projects } from "@/db/schema";
import { brokenConstraint, brokenExclusion, type PlacedAssignment } from "@/lib/access/constraints";
import { type Assignment, covers } from "@/lib/access/holdings";
import type { ShapeOf } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held, loadHeld } from "@/lib/rows/holdings";
import { type Batch, changes, type Effect, effectsOn, fault, type TakeLock } from "@/lib/rows/write/draft";

/** Of the assignments in a batch that conflict, the later one is refused. */
export async function checkRoleConstraints(batch: Batch, lock: TakeLock): Promise<void> {
  await checkGiven(batch, lock);
  await checkMoved(batch);
}

async function checkGiven({ db, access, effects }: Batch, lock: TakeLock): Promise<void> {
  const { policy, clock } = access;
  const given = new Map(
    effectsOn(effects, "assignments").flatMap((effect) =>
      effect.after && givesMore(effect, clock.now) ? [[effect.after.id, effect]] : [],
    ),
  );
  if (given.size === 0) return;

  const values = [...given.values()].flatMap(({ after }) => (after ? [after.values] : []));
  const capped = values.filter(({ role }) => policy.roles.get(role)?.maxHolders);
  const roles = [...new Set(capped.map(({ role }) => role))].sort();
  for (const role of roles) await lock(`seats:${role}`);
  const places = or(
    isNull(held.project),
    isOneOf(held.project, new Set(capped.flatMap(({ project }) => project ?? []))),
  );
  const seated = roles.length === 0 ? [] : await loadHeld(db, and(isOneOf(held.role, roles), places), clock.now);
  const concerned = await inBatches(
    values.map(({ person }) => person),
    (people) => loadHeld(db, isOneOf(held.person, people), clock.now),
  );

  const seat = ({ role, project }: Assignment): string => `${role} ${project}`;
  const [byPerson, bySeat] = [groupBy(concerned, ({ person }) => person), groupBy(seated, seat)];
  const stored = new Map(concerned.map((assignment) => [assignment.id, assignment]));
  const unaccepted = new Set(given.keys());
  const accepted = (some: PlacedAssignment[] = []): PlacedAssignment[] => some.filter(({ id }) => !unaccepted.has(id));

  await mapPaced([...given], ([id, { cause }]) => {
    const assignment = stored.get(id);
    if (!assignment) return;
    const others = {
      ofPerson: accepted(byPerson.get(assignment.person)),
      ofRoleThere: accepted(bySeat.get(seat(assignment))),
    };
    const broken = brokenConstraint(policy, assignment, others, clock.now);
    if (broken) fault(cause, cause.change.resource === "assignments" ? ["role"] : [], broken, "role-constraint");
    else unaccepted.delete(id);
  });
}

/** An assignment that only shrinks is never refused, so that an old conflict can be resolved. */
function givesMore(effect: Effect<ShapeOf<"assignments">>, now: string): boolean {
  const { before, after } = effect;
  if (!after) return false;
  return !before || changes(effect, "person", "role", "project") || !covers(before.values, after.values, now);
}

/** Moving a project can bring its crew under roles that they hold above it. */
async function checkMoved({ db, access, effects }: Batch): Promise<void> {
  const { policy, clock } = access;
  if (![...policy.roles.values()].some((role) => role.excludes)) return;
  for (const effect of effectsOn(effects, "projects").filter(
    (each) => each.action === "edit" && changes(each, "parent"),
  )) {
    const id = effect.after?.id ?? "";
    const below = await loadHeld(db, sql`${projects.path} @> array[${id}::text::uuid]`, clock.now);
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
