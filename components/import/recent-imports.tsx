import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { formatDateTime, zoneName } from "@/lib/base/time/format";
import { nameOf, type Phase } from "@/lib/tools/import/job/job";
import type { ListedJob } from "@/lib/tools/import/job/load";

const PHASES: Record<Phase, [label: string, tone: Tone]> = {
  uploaded: ["Not imported yet", "neutral"],
  previewing: ["Not imported yet", "neutral"],
  previewed: ["Not imported yet", "neutral"],
  importing: ["Importing", "accent"],
  interrupted: ["Interrupted", "warning"],
  done: ["Imported", "success"],
};

interface RecentImportsProps {
  resource: string;
  jobs: ListedJob[];
  timeZone: string;
}

export function RecentImports({ resource, jobs, timeZone }: RecentImportsProps): ReactNode {
  if (jobs.length === 0) return null;
  return (
    <Section title="Your recent imports" description={`Each is kept for a day. Times are in ${zoneName(timeZone)}.`}>
      <ul className={`${CARD} divide-y overflow-hidden`}>
        {jobs.map((job) => (
          <li key={job.id}>
            <Link
              href={routes.import(resource, { job: job.id })}
              className="flex items-center gap-3 px-3 py-2.5 -outline-offset-2 hover:bg-hover"
            >
              <span className="grid min-w-0 flex-1 gap-x-3 sm:flex">
                <span className="truncate font-medium">{nameOf(job)}</span>
                <time className="shrink-0 text-muted">{formatDateTime(job.createdAt, timeZone)}</time>
              </span>
              <Badge tone={PHASES[job.phase][1]}>{PHASES[job.phase][0]}</Badge>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}
