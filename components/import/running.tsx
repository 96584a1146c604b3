import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { CARD } from "@/components/ui/section";
import type { Job } from "@/lib/tools/import/job/job";
import { ProgressBar } from "./progress-bar";
import { useProgress } from "./use-progress";

export function Running({ job }: { job: Job }): ReactNode {
  const { progress, isCutOff } = useProgress(job);
  const isImport = job.phase === "importing";
  const { stage, done = 0, total = 0 } = progress ?? {};
  const onRows = isImport ? "Importing…" : "Checking each row…";
  return (
    <>
      <div className={`${CARD} grid gap-3 p-4 sm:p-6`}>
        <ProgressBar
          label={stage === "inviting" ? "Inviting…" : stage ? onRows : "Reading the file…"}
          part={done > 0 ? done / total : undefined}
          detail={done > 0 ? `${done.toLocaleString("en")} of ${total.toLocaleString("en")}` : undefined}
        />
        <p className="text-muted">
          {isImport ? "The rows appear all at once, at the end." : "A preview changes nothing."} You can close this
          page: it carries on, and you will find it under Import.
        </p>
      </div>
      <div role="status" className="empty:hidden">
        {isCutOff && (
          <Notice tone="warning">
            The server does not answer. This page will say what happened as soon as it does.
          </Notice>
        )}
      </div>
    </>
  );
}
