import clsx from "clsx";
import type { ReactNode } from "react";

interface ProgressBarProps {
  label: string;
  /** From 0 to 1. Without it, the amount of work is not known yet. */
  part: number | undefined;
  detail?: string;
}

export function ProgressBar({ label, part, detail }: ProgressBarProps): ReactNode {
  const percent = part === undefined ? undefined : Math.floor(part * 100);
  return (
    <div className="grid w-full grid-cols-1 gap-2">
      <div className="flex items-baseline justify-between gap-4">
        <span className="truncate font-medium">{label}</span>
        <span className="shrink-0 text-muted tabular-nums">{detail}</span>
      </div>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        className="h-2 overflow-hidden rounded-full bg-hover"
      >
        <div
          className={clsx(
            "h-full min-w-2 rounded-full bg-accent transition-[width] duration-500",
            !percent && "animate-pulse",
          )}
          style={{ width: `${percent ?? 0}%` }}
        />
      </div>
    </div>
  );
}
