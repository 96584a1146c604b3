import type { Values } from "@/lib/model/resources/resource";
import type { Change } from "@/lib/rows/write/change";

export const INVITATION_DAYS = 7;
export const INVITATION_SECONDS = INVITATION_DAYS * 24 * 60 * 60;

export interface Invitation {
  id: string;
  email: string;
  roles: string[];
  project: string | null;
  from: string | null;
  until: string | null;
  /** Values for the added fields of its assignments. */
  details: Values | null;
  expiresAt: string;
}

/** What accepting it writes. Empty terms are left out, as the inviter may have no right to set them. */
export function assignmentsOf({ email, roles, project, from, until, details }: Invitation): Change[] {
  return roles.map((role) => ({
    resource: "assignments",
    action: "create",
    values: { ...details, ...(from && { from }), ...(until && { until }), person: email, role, project },
  }));
}
