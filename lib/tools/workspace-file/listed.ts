import type { StoredRow } from "@/lib/access/stored-row";
import type { Path } from "@/lib/model/problems/problem";
import { canonicalEmail } from "@/lib/model/resources/email";

/** A row as the file lists it. */
export interface Listed {
  resource: string;
  /** What the summary calls it. For a type, a role, a person, a project or a record, also what the file refers to it by. */
  name: string;
  path: Path;
  values: Record<string, unknown>;
  /** The keys that stand under `values` in the file. */
  nested?: readonly string[];
  /** The stored row that it stands for, once that has been looked for. */
  stored?: StoredRow;
}

/** Some of a listed row's values, to be written together. A row that waits for others takes two steps. */
export interface Step {
  row: Listed;
  action: "create" | "edit" | "delete";
  values?: Record<string, unknown>;
}

/** Where in the file something stands, from its path in the row. */
export function pathIn(row: Listed, path: Path): Path {
  return row.nested?.includes(String(path[0])) ? [...row.path, "values", ...path] : [...row.path, ...path];
}

/** One text for a resource and a name, to look rows up by. */
export function address(resource: string, name: string): string {
  return `${resource} ${resource === "people" && name.includes("@") ? canonicalEmail(name) : name.trim()}`;
}
