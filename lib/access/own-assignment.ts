import { groupBy } from "@/lib/base/group-by";
import { compile } from "@/lib/model/conditions/check";
import type { Condition } from "@/lib/model/conditions/condition";
import { operandsOf } from "@/lib/model/conditions/operands";
import type { Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Access } from "./access";
import { type Assignment, idOf } from "./holdings";
import { type Policy, withIncluded } from "./policy";
import type { Grant } from "./role-grants";

// A project role's conditions can read the assignment that gives the role, as `assignment.department`.

const known = new WeakMap<Condition, string[]>();

/** The keys of the assignment's fields that these conditions read. */
function assignmentFieldsIn(
  { resources }: Policy,
  resource: Resource | undefined,
  { when, check }: Pick<Grant, "when" | "check">,
): string[] {
  return [when, check].flatMap((condition) => {
    if (!condition || !resource) return [];
    const keys =
      known.get(condition) ??
      operandsOf(compile(condition, { resource, resources }), "assignment").map(({ field }) => field.key);
    known.set(condition, keys);
    return keys;
  });
}

/** Those that a role's conditions read, or without a role those that any reads. */
export function assignmentFieldsRead(policy: Policy, role?: string): string[] {
  const entries = withIncluded(policy, role ? [role] : policy.roles.keys()).flatMap(({ allow, deny }) => [
    ...(allow ?? []),
    ...(deny ?? []),
  ]);
  return [...new Set(entries.flatMap((each) => assignmentFieldsIn(policy, policy.resources.get(each.resource), each)))];
}

/** A grant of a role that reads the assignment becomes one for each assignment of that role, on the projects below it. */
export function byAssignment(
  { policy, holdings }: Access,
  resource: Resource,
  assignments: () => readonly Assignment[],
  grant: Grant,
): Grant[] {
  const keys = assignmentFieldsIn(policy, resource, grant);
  if (keys.length === 0) return [grant];
  const read = ({ added }: Assignment): Values => Object.fromEntries(keys.map((key) => [key, added?.[key] ?? null]));
  return [...groupBy(assignments(), (each) => JSON.stringify(read(each))).values()].map((alike) => {
    const places = new Set(alike.map(({ project }) => project));
    const below = holdings.projects.filter((path) => path.some((id) => places.has(id))).map(idOf);
    const projects = new Set(below.filter((id) => grant.projects?.has(id) ?? true));
    return { ...grant, projects, assignment: read(alike[0] as Assignment) };
  });
}
