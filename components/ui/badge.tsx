import clsx from "clsx";
import type { ReactNode } from "react";
import { hue } from "./hue";

export const TONES = {
  neutral: "bg-hover text-muted",
  accent: "bg-accent-soft text-accent-ink",
  success: "bg-success-soft text-success-ink",
  warning: "bg-warning-soft text-warning-ink",
  danger: "bg-danger-soft text-danger-ink",
};

export type Tone = keyof typeof TONES;

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={clsx("badge", TONES[tone])}>{children}</span>;
}

export interface RoleLook {
  key: string;
  name: string;
  color: string | null;
}

export function RoleDot({ role }: { role: RoleLook }): ReactNode {
  return (
    <span
      aria-hidden
      className="inline-block size-2 shrink-0 rounded-full hue-solid"
      style={hue(role.key, role.color)}
    />
  );
}

export function RoleBadge({ role, children }: { role: RoleLook; children?: ReactNode }): ReactNode {
  return (
    <span className="badge hue-soft" style={hue(role.key, role.color)}>
      <span className="truncate">{role.name}</span>
      {children}
    </span>
  );
}
