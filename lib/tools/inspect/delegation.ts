import { type Access, isExempt } from "@/lib/access/access";
import { allowedFields } from "@/lib/access/decide";
import { whyNotAssign, whyNotLift, whyNotUnassign } from "@/lib/access/delegation/assignments";
import { whyNotLimit } from "@/lib/access/delegation/outranking";
import { whyNotOverride } from "@/lib/access/delegation/overrides";
import { whyNotChangeEmail, whyNotManage, whyNotOnSelf } from "@/lib/access/delegation/people";
import { whyNotChangeRole, whyNotOnBuiltIn, whyNotTouchRole } from "@/lib/access/delegation/roles";
import type { AccessQuery } from "@/lib/access/explain/finding";
import type { ProjectPath } from "@/lib/access/holdings";
import { isAssignable, withoutRole } from "@/lib/access/policy";
import { isRowOf } from "@/lib/access/stored-row";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadColleagues, loadHeldBy } from "@/lib/rows/holdings";
import { loadProjectPaths, loadSubtree } from "@/lib/rows/project-tree";

const WRITES = ["edit", "delete"];
const ON_PEOPLE = [...WRITES, "reset-password", "sign-out"];

/** Gives the refusal that someone with the permission would get, whatever values they send. It needs a whole access. */
export type DelegationCheck = (access: Access) => string | undefined;

/** Loads the check that delegation makes of this action on this row, if it makes one. */
export async function loadDelegationCheck(actor: Actor, query: AccessQuery): Promise<DelegationCheck | undefined> {
  const stop = await ruleOf(actor, query);
  const { action, row, field } = query;
  const forAll: DelegationCheck = (access) =>
    isRowOf(row, "roles") ? whyNotOnBuiltIn(row.values, action) : whyNotOnSelf(access, row.id, action, field);
  return stop && ((access) => forAll(access) ?? (isExempt(access) ? undefined : stop(access)));
}

/** Says what delegation asks of a new row, which depends on the role that it will name. */
export async function rankCaveat(actor: Actor, access: Access, query: AccessQuery): Promise<string | undefined> {
  const { resource, places } = query.row;
  if (query.action !== "create" || isExempt(access)) return undefined;
  if (resource.key === "roles" || resource.key === "overrides") return "It also takes a rank above that of the role.";
  if (resource.key !== "assignments") return undefined;
  const projectPath = await projectPathOf(actor, query);
  const above = [...access.policy.roles.values()]
    .filter(({ key, scope }) => isAssignable(key) && (scope === "project") === places.length > 0)
    .filter((role) => whyNotAssign(access, role, projectPath));
  return above.length > 0 ? `The rank is too low to give ${listOf(above.map(({ name }) => name))}.` : undefined;
}

async function ruleOf(actor: Actor, query: AccessQuery): Promise<DelegationCheck | undefined> {
  const { action, row } = query;
  if (!(row.resource.key === "people" ? ON_PEOPLE : WRITES).includes(action)) return undefined;
  if (row.resource.key === "people") return onPerson(actor, query);
  if (isRowOf(row, "roles")) {
    const role = row.values;
    if (action !== "delete") return (access) => whyNotTouchRole(access, role);
    const change = { next: withoutRole(actor.access.policy, role.key), overrides: [], shares: [] };
    return (access) => whyNotChangeRole(access, role.key, change);
  }
  if (isRowOf(row, "assignments")) {
    const assignment = { ...row.values, projectPath: await projectPathOf(actor, query) };
    const [left, heldBy] = [action === "delete" ? null : assignment, await loadHeldBy(actor, [assignment.person])];
    return (access) =>
      whyNotUnassign(access, assignment, assignment.projectPath) ??
      whyNotLift(access, assignment, left) ??
      whyNotLimit(access, assignment, left, heldBy);
  }
  if (isRowOf(row, "overrides")) {
    const [projectPath, before] = await Promise.all([projectPathOf(actor, query), loadSubtree(actor.db, row.places)]);
    const overrides = before.overrides.filter(({ id }) => action !== "delete" || id !== row.id);
    return (access) => whyNotOverride(access, row.values, { projectPath, before, after: { ...before, overrides } });
  }
  return undefined;
}

/** Loads the check of a write to a person. An edit passes if it does for any one field. */
async function onPerson(actor: Actor, { action, row, field }: AccessQuery): Promise<DelegationCheck> {
  const other = (await loadColleagues(actor, [row.id]))(row.id);
  const onField = (access: Access, { key, added = false }: Field): string | undefined =>
    whyNotManage(access, other, added) ?? (key === "email" ? whyNotChangeEmail(access, other) : undefined);
  return (access) => {
    if (action !== "edit") return whyNotManage(access, other);
    const named = field === undefined ? undefined : fieldOf(row.resource, field);
    const answers = (named ? [named] : allowedFields(access, action, row)).map((each) => onField(access, each));
    return answers.every(Boolean) ? answers[0] : undefined;
  };
}

async function projectPathOf({ db }: Actor, { row: { places } }: AccessQuery): Promise<ProjectPath> {
  return (await loadProjectPaths(db, places)).get(places[0] ?? null) ?? [];
}
