import type { Policy } from "@/lib/access/policy";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Action } from "./messages";

/** An action, or one field of it, on some row of a resource. */
export interface AccessQuery {
  resource: Resource;
  action: string;
  field?: string;
}

export function queryOf(policy: Policy, type: string, { name, properties }: Action): AccessQuery | Rejection {
  const resource = resourceOfType(policy, type);
  const field = properties?.field;
  if ("ok" in resource) return resource;
  if (!resource.actions.includes(name)) return reject(404, "This type of resource has no such action.");
  if (field !== undefined && !fieldOf(resource, field)) return reject(404, "This type of resource has no such field.");
  return { resource, action: name, field };
}

export function resourceOfType(policy: Policy, type: string): Resource | Rejection {
  return policy.resources.get(type) ?? reject(404, "There is no such type of resource.");
}

/** A row that another program keeps, or that is yet to be created, is known only by the request's `properties`. */
export function isDescribed({ resource, action }: AccessQuery): boolean {
  return resource.external || action === "create";
}
