import type { PagePlace } from "@/lib/base/take-page";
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
  /** Present where the workspace is too large for one table, so that these roles and rows are a part. */
  paging?: Paging;
}

/** Which part the address asks for. `q` searches the rows, and `roles` the roles. */
export type PermissionsQuery = Partial<Record<"resource" | "q" | "changes" | "page" | "roles" | "rolePage", string>>;

export interface Paging {
  q: string;
  onlyChanged: boolean;
  /** Each with the count of its overrides on the project and above it. */
  resources: { key: string; label: string; changes: number }[];
  /** The one whose rows show, unless a filter looks through them all. */
  open: string;
  roles: PagePlace;
  rows: PagePlace;
}

export function isOn(state: State): boolean {
  return state !== "off" && state !== "denied";
}
