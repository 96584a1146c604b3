import { mask } from "@/lib/access/mask";
import { projectRoleUnits, type Question } from "@/lib/access/role-grants";
import { ancestorsOf } from "@/lib/domain/projects/reaching";
import { rowsNamedBy } from "@/lib/domain/roles/named-rows";
import { sentence } from "@/lib/model/conditions/sentence";
import type { Refusal } from "@/lib/model/problems/refusal";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { capitalize } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { titlesByName } from "@/lib/rows/offer";
import { answersOf, fieldUnits, type Situation, stateAt } from "./answer";
import { type Column, describeCell, type Viewer } from "./describe-cell";
import { loadSite } from "./load-site";
import { isOn, type PermissionRow, type Permissions } from "./permissions";
import { groupLabel, phraseOf, shortPhraseOf } from "./phrases";

/** The project roles side by side, against what each can do on this project. */
export async function loadPermissions(
  actor: Actor,
  projectName: string,
): Promise<({ ok: true } & Permissions) | Refusal> {
  const site = await loadSite(actor, projectName);
  if (!site.ok) return site;
  const { access } = actor;
  const { policy } = access;
  const { project, projectPath, subtree } = site;
  const ancestors = (await ancestorsOf(actor, [project])).get(project.id) ?? [];
  const roles = [...policy.roles.values()].filter(({ scope }) => scope === "project");
  const situations = roles.map((role): Situation => ({ policy, role, projectPath, overrides: subtree.overrides }));
  const titles = await titlesByName(actor, rowsNamedBy(policy, roles));

  const groups = [...policy.resources.values()]
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map((resource) => {
      const wording = {
        resource,
        resources: [...policy.resources.values()],
        titles,
        timeZone: policy.settings.timeZone,
      };
      const viewer: Viewer = { access, site, ancestors, read: (condition) => sentence(condition, wording) };
      const rows = resource.actions.flatMap((action) => rowsOf(viewer, situations, { resource, action }));
      return { resource: resource.key, label: groupLabel(resource), rows };
    });
  return {
    ok: true,
    project: { id: project.id, name: titleOf(project.resource, mask(access, project) ?? {}) },
    roles: roles.map(({ key, name, color }) => ({ key, name, color })),
    groups: groups.filter(({ rows }) => rows.length > 0),
  };
}

/** The project and its records come first, and the running of it last. */
function placeOf({ key, builtIn }: Resource): number {
  const order = ["projects", "", "assignments", "people", "overrides", "access", "audit", key];
  return order.indexOf(builtIn ? key : "");
}

function rowsOf(viewer: Viewer, situations: readonly Situation[], question: Question): PermissionRow[] {
  if (projectRoleUnits(question).length === 0) return [];
  const columns = situations.map((situation): Column => ({
    situation,
    question,
    answers: answersOf(situation, question),
    defaults: answersOf({ ...situation, overrides: [] }, question),
  }));
  return [null, ...fieldUnits(question)].map((field) => ({
    resource: question.resource.key,
    action: question.action,
    field,
    label: capitalize(field === null ? phraseOf(question, null) : shortPhraseOf(question, field)),
    phrase: phraseOf(question, field),
    folded: field !== null && !standsOut(columns, question, field),
    cells: columns.map((column) => describeCell(viewer, column, field)),
  }));
}

/** A field that tells the roles apart, that was changed by itself, or that the workspace added and keeps back. */
function standsOut(columns: readonly Column[], { resource, action }: Question, field: string): boolean {
  const isOverridden = columns.some(({ situation: { overrides, projectPath } }) =>
    overrides.some(
      (each) =>
        projectPath.includes(each.project) &&
        each.resource === resource.key &&
        each.action === action &&
        each.field === field,
    ),
  );
  // Read from the defaults, so that rows do not come and go under the pointer.
  const held = columns.filter(({ defaults }) => isOn(stateAt(defaults, null)));
  const answers = new Set(held.map(({ defaults }) => isOn(stateAt(defaults, field))));
  const { added = false, write } = fieldOf(resource, field) ?? {};
  // What Stagedoor fills in by itself, such as when a row was created, is rarely what anyone came for.
  return isOverridden || (write === undefined && (answers.size > 1 || (added && answers.has(false))));
}
