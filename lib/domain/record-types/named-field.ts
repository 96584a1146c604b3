import type { Path } from "@/lib/model/problems/problem";
import { type Field, fieldOf, type Resource, type Resources } from "@/lib/model/resources/resource";

const JOINS = ["all", "any", "not"];

/** The field on the left of the comparison to which a path within a condition leads. */
export function comparedField(path: Path, resource: Resource, resources: Resources): Field | undefined {
  const name = path.find((step) => typeof step === "string" && !JOINS.includes(step));
  return fieldNamed(String(name), resource, resources)?.field;
}

/** What a name in a condition stands for. `isOwn` is false after a step to the person acting or through a reference. */
export function fieldNamed(
  name: string,
  resource: Resource,
  resources: Resources,
): { field: Field; holder: Resource; isOwn: boolean } | undefined {
  const [first = "", second] = name.split(".");
  const isOwn = second === undefined;
  const holder = isOwn ? resource : resources.get(first === "actor" ? "people" : (fieldOf(resource, first)?.to ?? ""));
  const field = holder && fieldOf(holder, second ?? first);
  return holder && field && { field, holder, isOwn };
}
