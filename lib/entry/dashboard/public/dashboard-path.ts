import { routes } from "@/lib/base/routes";

/** The dashboard's page for what a public address names. It reads only the address, so it tells nothing of what exists. */
export function dashboardPathOf(publicPath: string | null): string {
  const [, kind, resource, row] = /^\/(public|forms)\/([\w-]+)(?:\/([^/?]+))?/.exec(publicPath ?? "") ?? [];
  if (!resource) return routes.home;
  if (kind === "forms") return routes.create(resource);
  return row ? `${routes.list(resource)}/${row}` : routes.list(resource);
}
