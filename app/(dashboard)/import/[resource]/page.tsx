import { forbidden, notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ChooseFile } from "@/components/import/choose-file";
import { JobSteps } from "@/components/import/job-steps";
import { RecentImports } from "@/components/import/recent-imports";
import { Steps } from "@/components/import/steps";
import { Page } from "@/components/shell/page";
import { Notice } from "@/components/ui/notice";
import { routes } from "@/lib/base/routes";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { contextOf, findDestination } from "@/lib/tools/import/job/destination";
import { listJobs, loadJob } from "@/lib/tools/import/job/load";

interface ImportPageProps {
  params: Promise<{ resource: string }>;
  searchParams: Promise<Partial<Record<"project" | "job", string | string[]>>>;
}

export default async function ImportPage({ params, searchParams }: ImportPageProps): Promise<ReactNode> {
  const actor = await signedInActor();
  const query = await searchParams;
  const [[project], [id]] = [[query.project].flat(), [query.job].flat()];
  const loaded = id ? await loadJob(actor, id) : undefined;
  const destination = loaded?.ok ? loaded.destination : await findDestination(actor, (await params).resource, project);
  if (!destination.ok) return destination.reason === "forbidden" ? forbidden() : notFound();

  const context = contextOf(actor.access, destination);
  const { list, place } = context;
  const crumbs = [...(place ? [{ label: place.name, href: routes.row("projects", place.id) }] : []), list];
  return (
    <Page title={`Import ${context.plural}`} crumbs={crumbs}>
      <div className="grid max-w-4xl grid-cols-1 gap-6">
        {loaded?.ok ? (
          <JobSteps key={loaded.job.id} job={loaded.job} context={context} />
        ) : (
          <>
            <Steps current="File" />
            {loaded && <Notice tone="warning">{loaded.message}</Notice>}
            <ChooseFile context={context} />
            <RecentImports
              resource={context.resource}
              jobs={await listJobs(actor, context.resource)}
              timeZone={context.timeZone}
            />
          </>
        )}
      </div>
    </Page>
  );
}
