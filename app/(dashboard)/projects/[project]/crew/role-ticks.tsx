import type { ReactNode } from "react";
import { GroupError } from "@/components/form/group-error";
import { RoleDot } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/inputs";
import type { Crew } from "@/lib/domain/assignments/crew";

interface RoleTicksProps {
  legend: string;
  offered: Crew["roles"];
  ticked: readonly string[];
  error?: string;
  onChange: (ticked: string[]) => void;
}

export function RoleTicks({ legend, offered, ticked, error, onChange }: RoleTicksProps): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{legend}</legend>
      <GroupError className="mb-1.5">{error}</GroupError>
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">
        {offered.map((role) => (
          <Checkbox
            key={role.key}
            className="rounded-lg border px-2.5 py-2 wrap-anywhere hover:bg-sunken has-checked:border-accent has-checked:bg-accent-soft"
            label={
              <span className="flex items-center gap-1.5 font-medium">
                <bdi>{role.name}</bdi> <RoleDot role={role} />
              </span>
            }
            hint={role.description}
            checked={ticked.includes(role.key)}
            aria-invalid={error ? true : undefined}
            onChange={({ target }) =>
              onChange(target.checked ? [...ticked, role.key] : ticked.filter((key) => key !== role.key))
            }
          />
        ))}
      </div>
    </fieldset>
  );
}
