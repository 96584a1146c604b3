import type { Access } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotOnSelf } from "@/lib/access/delegation/people";
import type { StoredRow } from "@/lib/access/stored-row";
import { mayChange } from "@/lib/access/writable";
import type { BulkOffer } from "./bulk-offer";

/** Could some offered task apply to this row? It takes no query, so what hangs on a person's rank is left to the preview. */
export function isSelectable(access: Access, { kinds, fields }: BulkOffer, row: StoredRow): boolean {
  const isBarred = (action: string, field?: string): boolean =>
    row.resource.key === "people" && whyNotOnSelf(access, row.id, action, field) !== undefined;
  return kinds.some((kind) => {
    switch (kind) {
      case "edit":
        return fields.some((field) => mayChange(access, row, field) && !isBarred("edit", field.key));
      case "deactivate":
        return may(access, "edit", row, "active") && !isBarred("edit", "active");
      case "delete":
        return may(access, "delete", row) && !isBarred("delete");
      // These are decided on an assignment, not on the row.
      case "give":
      case "end":
        return true;
    }
  });
}
