import { Minus, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { DefinitionEdit } from "@/lib/domain/roles/role-changes";
import { isolateNames } from "@/lib/model/resources/isolate";

const ICONS = {
  more: <Plus className="mt-0.5 text-success-ink" />,
  less: <Minus className="mt-0.5 text-danger-ink" />,
  other: <Pencil className="mt-0.5 p-px text-muted" />,
};

export function ChangeList({ label, changes }: { label: string; changes: readonly DefinitionEdit[] }): ReactNode {
  return (
    <ul aria-label={label} className="grid gap-1">
      {changes.map(({ effect, sentence }, index) => (
        <li key={index} className="flex gap-2 wrap-anywhere">
          {ICONS[effect]}
          {isolateNames(sentence)}
        </li>
      ))}
    </ul>
  );
}
