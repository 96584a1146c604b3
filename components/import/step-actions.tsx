import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";

interface StepActionsProps {
  error?: string;
  onBack?: () => void;
  /** What must be decided before the button. */
  choices?: ReactNode;
  children: ReactNode;
}

/** The end of a step. It stays in view while a long one scrolls. */
export function StepActions({ error, onBack, choices, children }: StepActionsProps): ReactNode {
  return (
    <div className="bottom-bar -mx-1 grid gap-3 px-1">
      {error && <Notice tone="danger">{error}</Notice>}
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="grid gap-1 empty:hidden">{choices}</div>
        <div className="ml-auto flex gap-2 max-sm:w-full max-sm:*:last:flex-1">
          {onBack && <Button onClick={onBack}>Back</Button>}
          {children}
        </div>
      </div>
    </div>
  );
}
