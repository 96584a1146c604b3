import { personId } from "@/lib/access/access";
import { whyNotAssign, whyNotLift, whyNotTake, whyNotUnassign } from "@/lib/access/delegation/assignments";
import type { Assignment, Lineage } from "@/lib/access/holdings";
import { isAssignable, roleOf, withIncluded } from "@/lib/access/policy";
import { loadLineages, loadShares, loadTerrain } from "@/lib/rows/load-holdings";
import { type Draft, fault, forbid, type Hooks, isSound, kept, type Run, valuesOf } from "@/lib/rows/write/draft";

export const assignmentHooks: Hooks = { check, delegate };

function check(run: Run): void {
  for (const draft of kept(run)) {
    const { role: key, project } = valuesOf<Assignment>(draft.after);
    const role = roleOf(run.access.policy, key);
    if (!isAssignable(key)) fault(draft, ["role"], `${role.name} is held without being assigned.`);
    else if (role.scope === "project" && project === null)
      fault(draft, ["project"], `${role.name} is a project role, so it needs a project.`);
    else if (role.scope === "workspace" && project !== null)
      fault(draft, ["role"], `${role.name} is a workspace role, so it cannot be given on a project.`);
  }
}

async function delegate(run: Run): Promise<void> {
  const { access } = run;
  const drafts = run.drafts.filter(isSound);
  const lineages = await loadLineages(
    run.db,
    drafts.flatMap(({ before, after }) => [...(before?.places ?? []), ...(after?.places ?? [])]),
  );

  for (const draft of drafts) {
    const [before, after] = [draft.before, draft.after].map((row) => row && valuesOf<Assignment>(row));
    if (before) forbid(draft, whyNotUnassign(access, before, lineages.get(before.project) ?? []));
    forbid(draft, whyNotLift(access, before ?? null, after ?? null));
    if (!after) continue;
    const lineage = lineages.get(after.project) ?? [];
    forbid(draft, whyNotAssign(access, roleOf(access.policy, after.role), lineage), "role");
    if (after.person === personId(access)) await delegateToSelf(run, draft, after, lineage);
  }
}

async function delegateToSelf(
  { db, access }: Run,
  draft: Draft,
  assignment: Assignment,
  lineage: Lineage,
): Promise<void> {
  const roles = withIncluded(access.policy, [assignment.role]).map(({ key }) => key);
  const [terrain, shares] = await Promise.all([
    loadTerrain(db, lineage.slice(-1)),
    loadShares(db, roles, null, access.clock.now),
  ]);
  forbid(draft, whyNotTake(access, assignment, { terrain, lineage, shares }), "role");
}
