import { loadReaching, maskOn } from "@/lib/domain/projects/reaching";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { periodOf } from "./period";

/** The names of the roles that someone holds on a project, or is going to, as far as the actor sees. */
export async function rolesHeld(actor: Actor, projectName: string, person: string): Promise<string[]> {
  const { access } = actor;
  const project = await findRow(actor, "projects", projectName);
  if (!project) return [];
  const theirs = (await loadReaching(actor, project, "assignments")).filter(({ values }) => values.person === person);
  const held = maskOn(actor, project, theirs).filter((row) => row.person && periodOf(access, row).standing !== "ended");
  return [...access.policy.roles.values()].flatMap(({ key, name }) =>
    held.some(({ role }) => role === key) ? name : [],
  );
}
