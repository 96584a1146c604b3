import { NIL } from "uuid";
import { type Access, isExempt } from "@/lib/access/access";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { newRow } from "@/lib/access/new-row";
import { isAssignable, resourceOf, roleOf } from "@/lib/access/policy";
import { type Field, fieldsFor } from "@/lib/model/resources/resource";

/** The fields of an assignment that are asked for when a role is given from its own page. */
export interface Giving {
  person: Field;
  /** Absent for a workspace role. */
  project?: Field;
  terms: Field[];
}

/** Null unless there is somewhere that this person may add assignments and ranks high enough for the role. */
export function givingOf(access: Access, key: string): Giving | null {
  const role = roleOf(access.policy, key);
  const resource = resourceOf(access.policy, "assignments");
  const settable = fieldsFor(resource, "create")
    .filter((field) => mayEver(access, resource, "create", field.key))
    .map(({ choices, ...field }) => field);
  const [person, project] = ["person", "project"].map((name) => resource.fields.find((field) => field.key === name));
  const isOnProject = role.scope === "project";
  const places = [[], ...(isOnProject ? [...access.reach.values()].flat() : [])];
  const open = settable.map((field) => field.key).filter((name) => name !== "role" && name !== "project");
  const mayGive =
    isAssignable(key) &&
    ["person", "role"].every((name) => settable.some((field) => field.key === name)) &&
    (isOnProject || mayPossibly(access, "create", newRow(access, resource, NIL, { role: key }), open)) &&
    (isExempt(access) || places.some((projectPath) => !whyNotAssign(access, role, projectPath)));
  if (!person || !mayGive) return null;
  return {
    person,
    project: isOnProject ? project : undefined,
    terms: settable.filter((field) => field.added || field.key === "from" || field.key === "until"),
  };
}
