import { Archive } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { type Crumb, Page } from "@/components/shell/page";
import { Badge } from "@/components/ui/badge";
import { Tabs } from "@/components/ui/tabs";
import type { Row } from "@/lib/access/stored-row";
import { decodeSegment } from "@/lib/path-segment";
import { loadProjectFrame, type ProjectFrame } from "@/lib/projects/frame";
import type { Resource } from "@/lib/resources/resource";
import { routes } from "@/lib/routes";
import type { Actor } from "@/lib/rows/actor";

/** The project that a page's `[project]` segment names, or a 404. */
export async function projectOrNotFound(actor: Actor, segment: string): Promise<ProjectFrame> {
  return (await loadProjectFrame(actor, decodeSegment(segment))) ?? notFound();
}

interface ProjectPageProps {
  frame: ProjectFrame;
  tab: "overview" | "crew" | "permissions" | "history" | `records/${string}`;
  actions?: ReactNode;
  children: ReactNode;
}

/** The frame of every tab of a project. A tab's page still decides access for itself. */
export function ProjectPage({ frame, tab, actions, children }: ProjectPageProps): ReactNode {
  const { project, tabs } = frame;
  const offered = [
    { id: "overview", label: "Overview", href: routes.row("projects", project) },
    ...(tabs.crew ? [{ id: "crew", label: "Crew", href: routes.crew(project) }] : []),
    ...(tabs.permissions ? [{ id: "permissions", label: "Permissions", href: routes.permissions(project) }] : []),
    ...tabs.records.map(({ key, label }) => ({
      id: `records/${key}`,
      label,
      href: routes.projectRecords(project, key),
    })),
    ...(tabs.history ? [{ id: "history", label: "History", href: routes.history("projects", project) }] : []),
  ];
  return (
    <Page
      title={frame.name}
      crumbs={crumbsAbove(frame)}
      badges={
        project.archived === true && (
          <Badge tone="warning">
            <Archive /> Archived
          </Badge>
        )
      }
      actions={actions}
    >
      <Tabs label="Project" tabs={offered.map(({ id, ...link }) => ({ ...link, current: id === tab }))} />
      {children}
    </Page>
  );
}

/** The way to a row's page. A record is reached through its project, where that may be seen. */
export async function crumbsOfRow(actor: Actor, resource: Pick<Resource, "key" | "label">, row: Row): Promise<Crumb[]> {
  const { key, label } = resource;
  const frame = typeof row.project === "string" ? await loadProjectFrame(actor, row.project) : null;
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
