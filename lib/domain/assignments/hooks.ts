import { NIL } from "uuid";
import { isExempt, personId } from "@/lib/access/access";
import type { PlacedAssignment } from "@/lib/access/constraints";
import { whyNotAssign, whyNotLift, whyNotTake, whyNotUnassign } from "@/lib/access/delegation/assignments";
import { whyNotLimit } from "@/lib/access/delegation/outranking";
import type { Assignment, ProjectPath } from "@/lib/access/holdings";
import { assignmentFieldsRead } from "@/lib/access/own-assignment";
import { ADMINISTRATOR, isAssignable, roleOf, withIncluded } from "@/lib/access/policy";
import type { RowOf, ShapeOf, StoredRow } from "@/lib/access/stored-row";
import { required } from "@/lib/model/problems/problem";
import { textsOf, type Values } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadHeldBy, loadShares } from "@/lib/rows/holdings";
import { loadProjectPaths, loadSubtree } from "@/lib/rows/project-tree";
import {
  changes,
  type DelegationCheck,
  fault,
  forbid,
  type Hooks,
  isValid,
  kept,
  type Run,
} from "@/lib/rows/write/draft";
import { keepAdministrator } from "./keep-administrator";
import { keepOwners } from "./keep-owners";
import { mailAddedCrew } from "./mail-added-crew";
import { checkRoleConstraints } from "./role-constraints";
import { loadMembersToJudge, mayGiveToAnyone, refuseRepeatsForGroups } from "./to-groups";

export const assignmentHooks: Hooks<ShapeOf<"assignments">> = {
  check,
  delegate,
  async foresee(actor, { action, row }) {
    if (action !== "edit" && action !== "delete") return undefined;
    const assignment = {
      ...row.values,
      person: row.values.person ?? NIL,
      projectPath: await projectPathOf(actor, row),
    };
    const [left, heldBy] = [action === "delete" ? null : assignment, await loadHeldBy(actor, [assignment.person])];
    const whyNot: DelegationCheck = (access) =>
      whyNotUnassign(access, assignment, assignment.projectPath) ??
      whyNotLift(access, assignment, left) ??
      whyNotLimit(access, assignment, left, heldBy);
    return (access) => (isExempt(access) ? undefined : whyNot(access));
  },
  async rankCaveat(doer, row) {
    const projectPath = await projectPathOf(doer, row);
    const above = [...doer.access.policy.roles.values()]
      .filter(({ key, scope }) => isAssignable(key) && (scope === "project") === row.places.length > 0)
      .filter((role) => whyNotAssign(doer.access, role, projectPath));
    return above.length > 0 ? `It takes a higher rank to give ${listOf(above.map(({ name }) => name))}.` : undefined;
  },
  async atCommit(batch, lock) {
    await refuseRepeatsForGroups(batch);
    await checkRoleConstraints(batch, lock);
    await keepAdministrator(batch, lock);
    await keepOwners(batch, lock);
  },
  atEnd: mailAddedCrew,
};

function check(run: Run<ShapeOf<"assignments">>): void {
  for (const { after, problems } of run.drafts) {
    const isNamed = ["person", "_group"].some(
      (key) => after?.values[key] || problems.some(({ path }) => path[0] === key),
    );
    if (after && !isNamed) problems.unshift({ ...required(["person"]), message: "A person or a group is required." });
  }
  for (const draft of kept(run)) {
    const { role: key, project, person, _group } = draft.after.values;
    const role = roleOf(run.access.policy, key);
    if (person && _group) fault(draft, ["_group"], "Give the role to either a person or a group.");
    else if (_group && (role.creator || key === ADMINISTRATOR))
      fault(draft, ["role"], `${role.name} cannot be given to a group. Give it to each person by name.`);
    else if (!isAssignable(key))
      fault(draft, ["role"], `People hold ${role.name} automatically, so it cannot be given.`);
    else if (role.scope === "project" && project === null)
      fault(draft, ["project"], `${role.name} is a project role, so it needs a project.`);
    else if (role.scope === "workspace" && project !== null)
      fault(draft, ["role"], `${role.name} is a workspace role, so it cannot be given on a project.`);
  }
}

async function delegate(run: Run<ShapeOf<"assignments">>): Promise<void> {
  const { access } = run;
  const drafts = run.drafts.filter(isValid);
  const projectPaths = await loadProjectPaths(
    run.db,
    drafts.flatMap(({ before, after }) => [...(before?.places ?? []), ...(after?.places ?? [])]),
  );
  const rows = drafts.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const membersOf = await loadMembersToJudge(
    run,
    rows.flatMap(({ values }) => values._group ?? []),
  );
  const holdersOf = (row: RowOf<"assignments"> | null): string[] =>
    row?.values._group ? membersOf(row.values._group) : textsOf(row?.values.person);
  const heldBy = await loadHeldBy(run, rows.flatMap(holdersOf));
  const read = run.action === "edit" ? assignmentFieldsRead(access.policy) : [];
  for (const draft of drafts) {
    if (
      draft.after?.values._group &&
      changes(draft, "_group", "role", "project") &&
      !mayGiveToAnyone(access, draft.after)
    )
      forbid(draft, "You may give this role only to certain people, so you cannot give it to a group.", "_group");
    for (const person of new Set([...holdersOf(draft.before), ...holdersOf(draft.after)])) {
      const placed = (row: RowOf<"assignments"> | null): PlacedAssignment | null =>
        row && holdersOf(row).includes(person)
          ? {
              ...row.values,
              person,
              added: row.values as Values,
              projectPath: projectPaths.get(row.places[0] ?? null) ?? [],
            }
          : null;
      const [before, after] = [placed(draft.before), placed(draft.after)];
      const own = before?.person === personId(access) ? read.find((key) => after && changes(draft, key)) : undefined;
      if (own) forbid(draft, "Your own access depends on this value, so someone else must change it for you.", own);
      if (before) forbid(draft, whyNotUnassign(access, before, before.projectPath));
      forbid(draft, whyNotLift(access, before, after));
      if (after) forbid(draft, await whyNotGive(run, after, after.projectPath), "role");
      forbid(draft, whyNotLimit(access, before, after, heldBy), after ? "role" : undefined);
    }
  }
}

/** What delegation has against the actor giving this assignment, to someone else or to themselves. */
export async function whyNotGive(
  { db, access }: Actor,
  assignment: Assignment,
  projectPath: ProjectPath,
): Promise<string | undefined> {
  const outranked = whyNotAssign(access, roleOf(access.policy, assignment.role), projectPath);
  if (outranked || assignment.person !== personId(access)) return outranked;
  const roles = withIncluded(access.policy, [assignment.role]).map(({ key }) => key);
  const [subtree, shares] = await Promise.all([
    loadSubtree(db, projectPath.slice(-1)),
    loadShares(db, roles, access.clock.now),
  ]);
  return whyNotTake(access, assignment, { subtree, projectPath, shares });
}

async function projectPathOf({ db }: Actor, { places }: StoredRow): Promise<ProjectPath> {
  return (await loadProjectPaths(db, places)).get(places[0] ?? null) ?? [];
}
