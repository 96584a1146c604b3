import { mayPossibly } from "@/lib/access/decide";
import type { ProjectPath, ProjectSubtree } from "@/lib/access/holdings";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { loadSubtree } from "@/lib/rows/project-tree";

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
  if (!project) return refusal("not-found", "There is no such project.");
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
