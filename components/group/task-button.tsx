"use client";

import dynamic from "next/dynamic";
import { useState, useTransition, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import type { GroupTask } from "./dialogs";

const GroupDialog = dynamic(() => orRetry(async () => (await import("./dialogs")).GroupDialog));

type GroupButtonProps = ComponentProps<typeof Button> & { group: { id: string; name: string }; task: GroupTask };

export function GroupButton({ group, task, ...button }: GroupButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [pending, startTransition] = useTransition();
  return (
    <>
      <Button
        size="sm"
        {...button}
        aria-haspopup="dialog"
        pending={pending}
        onClick={() => startTransition(() => setOpen(true))}
      />
      {isOpen && <GroupDialog group={group} task={task} onClose={() => setOpen(false)} />}
    </>
  );
}
