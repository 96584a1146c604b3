import dynamic from "next/dynamic";
import { type ReactNode, useRef, useState } from "react";
import { orRetry } from "@/components/ui/or-retry";
import type { Crew } from "@/lib/domain/assignments/crew";
import type { OnTask, Task } from "./task";

const TaskDialog = dynamic(() => orRetry(async () => (await import("./task-dialog")).TaskDialog));

/** A way to start a task, and the dialog of the one that is open. */
export function useTask(crew: Crew): [OnTask, ReactNode] {
  const [task, setTask] = useState<Task>();
  const opener = useRef<HTMLElement | null>(null);

  function open(next: Task, from: HTMLElement | null): void {
    opener.current = from;
    setTask(next);
  }

  function close(): void {
    setTask(undefined);
    // The dialog holds the focus until it has gone.
    setTimeout(() => opener.current?.focus());
  }

  return [open, task && <TaskDialog crew={crew} task={task} onClose={close} />];
}
