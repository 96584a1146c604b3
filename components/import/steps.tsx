import clsx from "clsx";
import { Check } from "lucide-react";
import type { ReactNode } from "react";

const STEPS = ["File", "Columns", "Preview", "Import"] as const;

export type Step = (typeof STEPS)[number] | "Done";

export function Steps({ current }: { current: Step }): ReactNode {
  const reached = current === "Done" ? STEPS.length : STEPS.indexOf(current);
  return (
    <ol aria-label="Steps" className="flex items-center gap-2 sm:gap-3">
      {STEPS.map((step, index) => (
        <li
          key={step}
          aria-current={index === reached ? "step" : undefined}
          className="flex flex-auto items-center gap-1.5 text-muted not-last:after:h-px not-last:after:flex-1 not-last:after:bg-line-strong last:flex-none aria-[current]:font-medium aria-[current]:text-ink sm:gap-2 sm:not-last:after:ml-1"
        >
          <span
            aria-hidden
            className={clsx(
              "grid size-5 shrink-0 place-items-center rounded-full text-xs font-medium [&_svg]:size-3",
              index < reached && "bg-accent-soft text-accent-ink",
              index === reached && "bg-accent text-white",
              index > reached && "border border-line-strong",
            )}
          >
            {index < reached ? <Check /> : index + 1}
          </span>
          {step}
        </li>
      ))}
    </ol>
  );
}
