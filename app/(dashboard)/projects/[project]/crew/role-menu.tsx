import { Check, ChevronDown } from "lucide-react";
import { type ReactNode, startTransition, useOptimistic } from "react";
import { RoleBadge, RoleDot } from "@/components/ui/badge";
import { Menu, MenuItem } from "@/components/ui/menu";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Crew, CrewRole } from "@/lib/domain/assignments/crew";
import { isolate } from "@/lib/model/resources/isolate";
import { changeTerms } from "./actions";
import { type Held, report } from "./task";

/** An assignment's role, which whoever may change it changes in place. */
export function RoleMenu({ crew, member, assignment }: Held & { crew: Crew }): ReactNode {
  const [role, showRole] = useOptimistic(assignment.role);
  if (!role) return <span className="text-muted">Hidden role</span>;
  if (assignment.standing === "ended")
    return <span className="truncate px-1.5 text-xs font-medium text-muted">{role.name}</span>;
  if (!assignment.editable.includes("role")) {
    return (
      <span className="flex min-w-0">
        <RoleBadge role={role} />
      </span>
    );
  }

  function change(next: CrewRole): void {
    startTransition(async () => {
      showRole(next);
      const { id, version } = assignment;
      const result = await changeTerms({ assignment: { id, version }, role: next.key }).catch(() => UNREACHABLE);
      const reasons = "errors" in result ? [result.message, ...Object.values(result.errors)].join(" ").trim() : "";
      report(
        reasons ? { ok: false, message: reasons } : result,
        `${isolate(member.name)} is now ${isolate(next.name)}.`,
      );
    });
  }

  return (
    <Menu
      trigger={
        <button
          type="button"
          aria-label={`${role.name}: change the role of ${member.name}`}
          className="flex h-8 max-w-full items-center justify-self-start rounded-md hover:brightness-95"
        >
          <RoleBadge role={role}>
            <ChevronDown />
          </RoleBadge>
        </button>
      }
    >
      <RoleChoices roles={crew.roles} role={role} onChange={change} />
    </Menu>
  );
}

interface RoleChoicesProps {
  roles: Crew["roles"];
  role: CrewRole;
  onChange: (role: CrewRole) => void;
}

/** Apart from the menu, so that a closed one builds none of them. */
function RoleChoices({ roles, role, onChange }: RoleChoicesProps): ReactNode {
  return roles.map((each) => (
    <MenuItem
      key={each.key}
      role="menuitemradio"
      aria-checked={each.key === role.key}
      onSelect={() => each.key !== role.key && onChange(each)}
    >
      <RoleDot role={each} />
      <span className="max-w-64 flex-1">
        {each.name}
        {each.description && <span className="line-clamp-2 text-xs text-muted">{each.description}</span>}
      </span>
      <Check className={each.key === role.key ? "text-accent-ink" : "invisible"} />
    </MenuItem>
  ));
}
