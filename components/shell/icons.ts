import { Folder, House, type LucideIcon, Shield, Table2, Users } from "lucide-react";

/** By a destination's `icon`. */
export const ICONS: Record<string, LucideIcon> = {
  home: House,
  projects: Folder,
  people: Users,
  roles: Shield,
};

export const RECORD_ICON = Table2;
