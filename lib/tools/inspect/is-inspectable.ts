import type { Resource } from "@/lib/model/resources/resource";

/** An API key is decided by its holder's rank and an invitation by who made it, neither of which an entry tells. */
export function isInspectable({ key }: Pick<Resource, "key">): boolean {
  return key !== "api-keys" && key !== "invitations";
}

/** Audit entries cannot be told apart in a picker, so one is asked about only by its address. */
export function isPickable({ key }: Pick<Resource, "key">): boolean {
  return key !== "audit";
}
