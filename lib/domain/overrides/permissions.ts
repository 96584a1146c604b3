import type { CrewRole } from "@/lib/domain/assignments/crew";

// What the permissions tab is told.

/** One thing that a role can or cannot do. Without a field, it is the action as a whole. */
export interface Permission {
  resource: string;
  action: string;
  field: string | null;
}

/** `some` is some of the fields, `limited` some of the rows, and `denied` a no that no project can lift. */
export type State = "off" | "allowed" | "some" | "limited" | "denied";

/** `allow` gives back what the role would have by default, if anything. `allow-fully` goes past its limits. */
export type Wish = "allow" | "allow-fully" | "remove" | "reset";

export interface PermissionCell {
  state: State;
  /** The name of the included role through which it is allowed. */
  through?: string;
  /** Sentences on its limits and its source. */
  notes: string[];
  /** Where it differs from the default: the project above that set it, or null for this one. */
  changed?: { on: string | null; resetsTo?: State };
  /** Why a click would be refused. */
  locked?: string;
  /** Whether the viewer may lift its limits. */
  liftable?: boolean;
}

export interface PermissionRow extends Permission {
  label: string;
  /** To follow "can": "see the cost of bookings". */
  phrase: string;
  /** A field on which the roles agree, shown only on request. */
  folded: boolean;
  /** One for each role. */
  cells: PermissionCell[];
}

export interface Permissions {
  project: { id: string; name: string };
  roles: CrewRole[];
  groups: { resource: string; label: string; rows: PermissionRow[] }[];
}

export function isOn(state: State): boolean {
  return state !== "off" && state !== "denied";
}
