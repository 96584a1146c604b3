import { mayPossibly } from "@/lib/access/decide";
import type { Lineage, Terrain } from "@/lib/access/holdings";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { loadTerrain } from "@/lib/rows/load-holdings";

/** A project with all that decides what its roles can do, and what the viewer may change of that. */
export interface Site {
  ok: true;
  project: StoredRow;
  lineage: Lineage;
  terrain: Terrain;
  /** An override as the viewer would start it here. */
  blank: StoredRow;
}

/** Whoever may view a project's overrides sees what each project role can do there. */
export async function loadSite(actor: Actor, projectName: string): Promise<Site | Refusal> {
  const project = await findRow(actor, "projects", projectName);
  if (!project) return refusal("not-found", "There is no such project.");
  const resource = resourceOf(actor.access.policy, "overrides");
  const [blank, terrain] = await Promise.all([
    blankRow(actor, resource, project.id),
    loadTerrain(actor.db, [project.id]),
  ]);
  const open = resource.fields.map(({ key }) => key).filter((key) => key !== "project");
  if (!mayPossibly(actor.access, "view", blank, open))
    return refusal("forbidden", "You cannot see this project’s permissions.");
  return { ok: true, project, lineage: project.lineage ?? [], terrain, blank };
}
