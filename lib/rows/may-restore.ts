import type { Access } from "@/lib/access/access";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import type { Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";

/** Whether this person could bring back a deleted row: in this project, or without one, in some. */
export function mayRestoreIn(access: Access, resource: Resource, project?: string): boolean {
  if (resource.builtIn) return false;
  const audit = resourceOf(access.policy, "audit");
  const isAnywhere = resource.belongs === "project" && project === undefined;
  const mayThere = (of: Resource, action: string): boolean => {
    const blank = { resource: of, id: "", values: {}, places: textsOf(project) };
    const open = of.fields.map(({ key }) => key);
    return isAnywhere ? mayEver(access, of, action) : mayPossibly(access, action, blank, open);
  };
  return mayThere(audit, "view") && mayThere(resource, "create");
}
