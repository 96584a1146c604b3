import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { Job } from "@/lib/tools/import/job/job";
import { StepActions } from "./step-actions";
import { useTask } from "./use-task";

export function Interrupted({ job, onBack }: { job: Job; onBack: () => void }): ReactNode {
  const { start, isPending, error } = useTask(job);
  const { terms } = job;
  return (
    <>
      <Notice tone="warning">
        <h2 className="font-medium">The import was interrupted, and nothing was imported</h2>
        <p>
          The server stopped, or lost its database, before the end. Everything is as it was, and your file is still
          here.
        </p>
      </Notice>
      <StepActions error={error} onBack={onBack}>
        {terms && (
          <Button variant="primary" pending={isPending} onClick={() => start({ kind: "import", terms })}>
            Run it again
          </Button>
        )}
      </StepActions>
    </>
  );
}
