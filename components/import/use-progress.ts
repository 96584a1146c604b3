import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { routes } from "@/lib/base/routes";
import type { Job, JobStatus, Progress } from "@/lib/tools/import/job/job";

const PAUSE_MILLISECONDS = 500;

/** Follows a running job, and loads the page again once it has moved on. */
export function useProgress(job: Job): { progress: Progress | null; isCutOff: boolean } {
  const { id, phase, version } = job;
  const router = useRouter();
  const [progress, setProgress] = useState(job.progress);
  const [isCutOff, setCutOff] = useState(false);

  useEffect(() => {
    const leaving = new AbortController();
    async function follow(): Promise<void> {
      while (!leaving.signal.aborted) {
        const status = await ask(id, leaving.signal).catch(() => "no answer" as const);
        if (leaving.signal.aborted) return;
        setCutOff(status === "no answer");
        if (status !== "no answer") {
          if (status?.phase !== phase || status.version !== version) return router.refresh();
          setProgress(status.progress);
        }
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
      }
    }
    void follow();
    return () => leaving.abort();
  }, [id, phase, version, router]);
  return { progress, isCutOff };
}

/** Null if the job is gone, or the session is. */
async function ask(id: string, signal: AbortSignal): Promise<JobStatus | null> {
  const response = await fetch(routes.importJob(id, "status"), { signal });
  if (response.ok) return (await response.json()) as JobStatus;
  if ([401, 404].includes(response.status)) return null;
  throw new Error(`The server answered ${response.status}.`);
}
