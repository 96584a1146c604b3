import type { ReactNode } from "react";
import { historyOrForbidden } from "@/components/audit/history-or-forbidden";
import { projectOrNotFound, ProjectPage } from "@/components/project/project-page";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { SearchParams } from "@/lib/rows/listing/params";

interface Props {
  params: Promise<{ project: string }>;
  searchParams: Promise<SearchParams>;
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
