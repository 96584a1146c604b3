import { resourceOf, type Policy } from "@/lib/access/policy";
import { fieldOf } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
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

/** A field may be deleted while an invitation that holds a value for it is open. */
export function withoutDeletedFields(policy: Policy, invitation: Invitation): Invitation {
  const details = Object.entries(invitation.details ?? {});
  const exists = (key: string): boolean =>
    Boolean(
      fieldOf(resourceOf(policy, "assignments"), key) ?? policy.projectFields?.get("assignments")?.byKey.get(key),
    );
  return { ...invitation, details: Object.fromEntries(details.filter(([key]) => exists(key))) };
}

/** What accepting it writes. Empty terms are left out, as the inviter may have no right to set them. */
export function assignmentsOf({ email, roles, project, from, until, details }: Invitation): Change[] {
  return roles.map((role) => ({
    resource: "assignments",
    action: "create",
    values: { ...details, ...(from && { from }), ...(until && { until }), person: email, role, project },
  }));
}
