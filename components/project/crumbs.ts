import type { Crumb } from "@/components/shell/page";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { loadProjectFrame, type ProjectFrame } from "@/lib/domain/projects/frame";
import type { Resource } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";

/** The way to a row's page. A record is reached through its project, where that may be seen. */
export async function crumbsOfRow(actor: Actor, resource: Pick<Resource, "key" | "label">, row: Row): Promise<Crumb[]> {
  const { key, label } = resource;
  const isRecord = !resourceOf(actor.access.policy, key).builtIn;
  const frame = isRecord && typeof row.project === "string" ? await loadProjectFrame(actor, row.project) : null;
  if (!frame) return [{ label, href: routes.list(key) }];
  return [
    ...crumbsAbove(frame),
    { label: frame.name, href: routes.row("projects", frame.project) },
    { label, href: routes.projectRecords(frame.project, key) },
  ];
}

export function crumbsAbove({ ancestors }: ProjectFrame): Crumb[] {
  return [
    { label: "Projects", href: routes.list("projects") },
    ...ancestors.map(({ id, name, visible }) => ({
      label: name,
      href: visible ? routes.row("projects", id) : undefined,
    })),
  ];
}
