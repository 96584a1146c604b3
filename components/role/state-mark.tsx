import clsx from "clsx";
import { Ban, Check, CornerDownRight, ListFilter, Lock, Minus } from "lucide-react";
import type { ReactNode } from "react";
import type { CellState } from "@/lib/domain/roles/cells";

const MARKS = {
  off: { Icon: null, look: "border border-control bg-raised" },
  allowed: { Icon: Check, look: "bg-accent text-white" },
  limited: { Icon: ListFilter, look: "bg-accent text-white" },
  inherited: { Icon: CornerDownRight, look: "border border-accent-ink/60 bg-accent-soft text-accent-ink" },
  denied: { Icon: Ban, look: "bg-danger text-white" },
  mixed: { Icon: Minus, look: "border border-control bg-raised text-ink" },
  locked: { Icon: Lock, look: "text-muted" },
  none: { Icon: Minus, look: "text-control" },
};

export type Mark = CellState["kind"] | keyof typeof MARKS;

/** Each state has a shape of its own, so none is told by colour alone. */
export function StateMark({ mark }: { mark: Mark }): ReactNode {
  const { Icon, look } = MARKS[mark];
  return (
    <span aria-hidden className={clsx("grid size-4 shrink-0 place-items-center rounded-sm", look)}>
      {Icon && <Icon className={clsx("size-3!", mark !== "locked" && "stroke-3!")} />}
    </span>
  );
}
