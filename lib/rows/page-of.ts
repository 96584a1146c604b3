import { routes } from "@/lib/base/routes";
import type { Row } from "@/lib/model/resources/value";

/** Where a row is shown. An assignment has no page of its own: it stands on its project's crew, or with its person. */
export function pageOf(resource: string, row: Row): string {
  if (resource === "settings") return routes.settings;
  if (resource === "invitations") return row.project ? routes.crew(String(row.project)) : routes.list("people");
  if (resource !== "assignments") return routes.row(resource, row);
  if (typeof row.project === "string") return routes.crew(row.project);
  return typeof row.person === "string" ? routes.row("people", row.person) : routes.home;
}
