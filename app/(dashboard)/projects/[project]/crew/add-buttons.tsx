"use client";

import { Copy, UserPlus } from "lucide-react";
import { type ComponentProps, type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import type { Crew } from "@/lib/domain/assignments/crew";
import type { OnTask, Task } from "./task";
import { useTask } from "./use-task";

export function AddButtons({ crew }: { crew: Crew }): ReactNode {
  const [open, dialog] = useTask(crew);
  return (
    <>
      {crew.settable && (
        <>
          <TaskButton task={{ kind: "copy" }} onTask={open}>
            <Copy /> Copy a crew
          </TaskButton>
          <TaskButton variant="primary" task={{ kind: "add" }} onTask={open}>
            <UserPlus /> Add people
          </TaskButton>
        </>
      )}
      {dialog}
    </>
  );
}

type TaskButtonProps = ComponentProps<typeof Button> & { task: Task; onTask: OnTask };

function TaskButton({ task, onTask, ...button }: TaskButtonProps): ReactNode {
  const [pending, startTransition] = useTransition();
  return (
    <Button
      {...button}
      pending={pending}
      onClick={({ currentTarget }) => startTransition(() => onTask(task, currentTarget))}
    />
  );
}
