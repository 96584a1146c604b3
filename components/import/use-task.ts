import { useState, useTransition } from "react";
import type { Job } from "@/lib/tools/import/job/job";
import type { Task } from "@/lib/tools/import/job/task";
import { startImportTask } from "./actions";

const NO_ANSWER = "The server did not answer. Reload the page to see where this import stands.";

export interface TaskStarter {
  start: (task: Task) => void;
  isPending: boolean;
  /** Why this start, or else the last one, came to nothing. */
  error: string | undefined;
}

export function useTask({ id, version, failure }: Job): TaskStarter {
  const [isPending, startTransition] = useTransition();
  const [error, setError] = useState<string>();
  const start = (task: Task): void =>
    startTransition(async () => {
      const result = await startImportTask(id, version, task).catch(() => null);
      setError(result?.ok ? undefined : (result?.message ?? NO_ANSWER));
    });
  return { start, isPending, error: error ?? failure ?? undefined };
}
