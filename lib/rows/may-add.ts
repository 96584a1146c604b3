import { mayEver } from "@/lib/access/decide";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "./actor";
import { getCreateForm } from "./form";

/** Whether to offer "New": in this project, or without one, anywhere. */
export async function mayAdd(actor: Actor, resource: Resource, project?: string): Promise<boolean> {
  if (!resource.actions.includes("create") || !mayEver(actor.access, resource, "create")) return false;
  return project === undefined || (await getCreateForm(actor, resource, project)) !== null;
}
