"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import type { OfferedAction } from "@/lib/rows/offered-actions";
import type { RowTarget } from "./row-target";

const ActionDialog = dynamic(() => orRetry(async () => (await import("./action-dialog")).ActionDialog), { ssr: false });

interface ActionButtonProps {
  action: OfferedAction;
  target: RowTarget;
  /** It stands in a list, where it has to name its row. */
  isInList?: boolean;
  isPrimary?: boolean;
}

export function ActionButton({ action, target, isInList, isPrimary }: ActionButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        {...(isInList
          ? { size: "sm", "aria-label": `${action.label} ${target.title}` }
          : { variant: isPrimary ? "primary" : "secondary" })}
        onClick={() => setOpen(true)}
      >
        {action.label}
      </Button>
      {isOpen && <ActionDialog action={action} target={target} onClose={() => setOpen(false)} />}
    </>
  );
}
