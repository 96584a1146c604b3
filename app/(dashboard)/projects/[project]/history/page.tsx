import type { ReactNode } from "react";
import { historyOrForbidden, type SearchParams } from "@/components/audit/row-history";
import { projectOrNotFound, ProjectPage } from "@/components/project/project-page";
import { signedInActor } from "@/lib/auth/current-actor";

interface Props {
  params: Promise<{ project: string }>;
  searchParams: SearchParams;
}

export default async function ProjectHistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await signedInActor();
  const frame = await projectOrNotFound(actor, (await params).project);
  return (
    <ProjectPage frame={frame} tab="history">
      {await historyOrForbidden(actor, "projects", frame.project, searchParams)}
    </ProjectPage>
  );
}
