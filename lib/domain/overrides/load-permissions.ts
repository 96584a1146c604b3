import { mayPossibly } from "@/lib/access/decide";
import type { ProjectPath, ProjectSubtree } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { resourceOf, withIncluded } from "@/lib/access/policy";
import type { Question } from "@/lib/access/role-grants";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { mapPaced } from "@/lib/base/pace";
import { ancestorsOf } from "@/lib/domain/projects/reaching";
import { rowsNamedBy } from "@/lib/domain/roles/known-roles";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { fieldOf } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { capitalize } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { titlesByName } from "@/lib/rows/offer";
import { loadSubtree } from "@/lib/rows/project-tree";
import { answersOf, isAbout, type Situation, stateAt } from "./answer";
import { choosePart, type Part } from "./choose-part";
import { type Column, describeCell, type Viewer } from "./describe-cell";
import { isOn, type PermissionRow, type Permissions, type PermissionsQuery } from "./permissions";
import { groupLabel, phraseOf, shortPhraseOf } from "./phrases";

/** The project roles side by side, against what each can do on this project. */
export async function loadPermissions(
  actor: Actor,
  projectName: string,
  query: PermissionsQuery = {},
): Promise<({ ok: true } & Permissions) | Refusal> {
  const site = await loadSite(actor, projectName);
  if (!site.ok) return site;
  const { access } = actor;
  const { policy } = access;
  const { project, projectPath, subtree } = site;
  const ancestors = (await ancestorsOf(actor, [project])).get(project.id) ?? [];
  const overrides = subtree.overrides.filter((each) => projectPath.includes(each.project));
  const { roles, rows, paging } = choosePart(policy, projectPath, overrides, query);
  const situations = roles.map((role): Situation => ({ policy, role, projectPath, overrides: subtree.overrides }));
  const keys = roles.map(({ key }) => key);
  const titles = await titlesByName(actor, rowsNamedBy(policy, withIncluded(policy, keys)));
  const viewer: Viewer = { access, site, ancestors, policy, titles };

  const columns = new Map<Question, Column[]>();
  const describe = ({ question, field }: Part["rows"][number]): PermissionRow => {
    const own = columns.get(question) ?? situations.map((situation) => columnOf(situation, question));
    columns.set(question, own);
    return rowOf(viewer, own, question, field);
  };
  const groups = groupBy(await mapPaced(rows, describe), ({ resource }) => resource);
  return {
    ok: true,
    project: { id: project.id, name: titleOf(project.resource, mask(access, project) ?? {}) },
    roles: roles.map(({ key, name, color }) => ({ key, name, color })),
    groups: [...groups].map(([resource, rows]) => ({
      resource,
      label: groupLabel(resourceOf(policy, resource)),
      rows,
    })),
    paging,
  };
}

function columnOf(situation: Situation, question: Question): Column {
  const defaults = answersOf({ ...situation, overrides: [] }, question);
  return { situation, question, answers: answersOf(situation, question), defaults };
}

function rowOf(viewer: Viewer, columns: readonly Column[], question: Question, field: string | null): PermissionRow {
  return {
    resource: question.resource.key,
    action: question.action,
    field,
    label: capitalize(field === null ? phraseOf(question, null) : shortPhraseOf(question, field)),
    phrase: phraseOf(question, field),
    folded: field !== null && !standsOut(columns, question, field),
    cells: columns.map((column) => describeCell(viewer, column, field)),
  };
}

/** A field that tells the roles apart, that was changed by itself, or that the workspace added and keeps back. */
function standsOut(columns: readonly Column[], question: Question, field: string): boolean {
  const isOverridden = columns.some(({ situation: { overrides, projectPath } }) =>
    overrides.some((each) => isAbout(question, each) && each.field === field && projectPath.includes(each.project)),
  );
  // Read from the defaults, so that rows do not come and go under the pointer.
  const held = columns.filter(({ defaults }) => isOn(stateAt(defaults, null)));
  const answers = new Set(held.map(({ defaults }) => isOn(stateAt(defaults, field))));
  const { added = false, write, project } = fieldOf(question.resource, field) ?? {};
  // Whoever has just added a field comes here to choose who sees it.
  if (project && question.action === "view") return true;
  // What Stagedoor fills in by itself, such as when a row was created, is rarely what anyone came for.
  return isOverridden || (write === undefined && (answers.size > 1 || (added && answers.has(false))));
}

/** A project with all that decides what its roles can do, and what the viewer may change of that. */
export interface Site {
  ok: true;
  project: StoredRow;
  projectPath: ProjectPath;
  subtree: ProjectSubtree;
  /** An override as the viewer would start it here. */
  blank: StoredRow;
}

/** Whoever may view a project's overrides sees what each project role can do there. */
export async function loadSite(actor: Actor, projectName: string): Promise<Site | Refusal> {
  const project = await findRow(actor, "projects", projectName);
  if (!project) return rowIsGone({ singular: "project" });
  const resource = resourceOf(actor.access.policy, "overrides");
  const [blank, subtree] = await Promise.all([
    blankRow(actor, resource, project.id),
    loadSubtree(actor.db, [project.id]),
  ]);
  const open = resource.fields.map(({ key }) => key).filter((key) => key !== "project");
  if (!mayPossibly(actor.access, "view", blank, open))
    return refusal("forbidden", "You cannot see this project’s permissions.");
  return { ok: true, project, projectPath: project.projectPath ?? [], subtree, blank };
}
