import type { Resource } from "@/lib/model/resources/resource";
import type { Expectation } from "./file-schema";

/** Why the keys of an `expect` line do not go together, if they do not. */
export function whyMisused(line: Expectation, resource: Resource, action: string): string | undefined {
  if (line.invalid && (!line.values || resource.external)) return "“invalid” needs “values” to try on a stored row.";
  if (line.project && resource.belongs === "nowhere") return `${resource.label} do not belong to a project.`;
  if (resource.external) return undefined;
  if (line.field && line.values) return "Give “field” or “values”, not both.";
  if (action === "view" && line.values) return "Viewing takes no “values”.";
  if (action === "create")
    return line.row ? "A row that is being created has no “row”. Give “project”, or nothing." : undefined;
  if (line.project) return "A stored row has its project, so “project” goes only with “create”.";
  return line.row ? undefined : `Say which ${resource.singular}, with “row”.`;
}
