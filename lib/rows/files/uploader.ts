import { type Access, personId } from "@/lib/access/access";

export const VISITOR = "visitor";

/** Who an upload belongs to. Visitors cannot be told apart, so what keeps theirs apart is its random id. */
export function uploaderOf(access: Access): string {
  return personId(access) ?? access.identity.kind;
}
