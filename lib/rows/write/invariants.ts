import { keepAdministrator } from "@/lib/domain/assignments/keep-administrator";
import { keepOwners } from "@/lib/domain/assignments/keep-owners";
import { checkRoleConstraints } from "@/lib/domain/assignments/role-constraints";
import { checkDependents } from "@/lib/domain/record-types/check-dependents";
import { keepConstraints } from "@/lib/domain/roles/keep-constraints";
import type { Batch } from "./draft";

/** What must be true of the workspace when a batch ends. On the way it need not be, so one batch can swap two holders. */
export async function checkInvariants(batch: Batch): Promise<void> {
  checkDependents(batch);
  await checkRoleConstraints(batch);
  await keepConstraints(batch);
  await keepAdministrator(batch);
  await keepOwners(batch);
}
