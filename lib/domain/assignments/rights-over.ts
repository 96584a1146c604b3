import { type Access, isExempt } from "@/lib/access/access";
import { allowedFields, may } from "@/lib/access/decide";
import { whyNotUnassign } from "@/lib/access/delegation/assignments";
import type { ProjectPath } from "@/lib/access/holdings";
import { isRowOf, type StoredRow } from "@/lib/access/stored-row";
import type { CrewAssignment } from "./crew";

/** What a page offers for an assignment. The write path still decides. */
export function rightsOver(
  access: Access,
  row: StoredRow | undefined,
  projectPath: ProjectPath,
): Pick<CrewAssignment, "editable" | "removable"> {
  if (!isRowOf(row, "assignments") || (!isExempt(access) && whyNotUnassign(access, row.values, projectPath)))
    return { editable: [], removable: false };
  return { editable: allowedFields(access, "edit", row).map(({ key }) => key), removable: may(access, "delete", row) };
}
