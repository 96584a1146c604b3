import type { ReactNode } from "react";
import type { Question } from "@/lib/access/role-grants";
import type { Cells } from "@/lib/domain/roles/cells";
import { isTicked, type Matrix, tick, untick, wouldAdd } from "@/lib/domain/roles/edit-cell";
import { StateMark } from "./state-mark";

interface GroupToggleProps {
  label: string;
  matrix: Matrix;
  questions: readonly Question[];
  onChange: (cells: Cells) => void;
}

/** Ticks a whole row or column, as far as the editor may, and unticks it once it is full. */
export function GroupToggle({ label, matrix, questions, onChange }: GroupToggleProps): ReactNode {
  const ticked = questions.filter((question) => isTicked(matrix.cells, question));
  const open = questions.filter((question) => wouldAdd(matrix, question));
  const checked = ticked.length > 0 && (open.length === 0 || "mixed");
  const [step, targets] = open.length > 0 ? [tick, open] : [untick, ticked];
  return (
    <button
      type="button"
      role="checkbox"
      aria-checked={checked}
      aria-label={label}
      title={label}
      disabled={targets.length === 0}
      onClick={() => onChange(targets.reduce((cells, question) => step({ ...matrix, cells }, question), matrix.cells))}
      className="grid size-7 shrink-0 place-items-center rounded-md enabled:hover:bg-hover ready:disabled:opacity-30"
    >
      <StateMark mark={checked === "mixed" ? "mixed" : checked ? "allowed" : "off"} />
    </button>
  );
}
