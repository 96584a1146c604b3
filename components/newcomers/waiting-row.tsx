import type { ReactNode } from "react";
import { RoleBadge, type RoleLook } from "@/components/ui/badge";

interface WaitingRowProps {
  label: string;
  title: ReactNode;
  roles: readonly RoleLook[];
  badge?: ReactNode;
  detail: ReactNode;
  children: ReactNode;
}

/** Someone who is on their way in, with what can be done about them. */
export function WaitingRow({ label, title, roles, badge, detail, children }: WaitingRowProps): ReactNode {
  return (
    <li aria-label={label} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-3 py-2.5">
      <div className="min-w-48 flex-1">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <bdi className="font-medium wrap-anywhere">{title}</bdi>
          {roles.map((role) => (
            <RoleBadge key={role.key} role={role} />
          ))}
          {badge}
        </div>
        <p className="mt-0.5 text-xs wrap-anywhere text-muted">{detail}</p>
      </div>
      <div className="flex gap-2">{children}</div>
    </li>
  );
}
