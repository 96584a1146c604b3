import { apiKeyHooks } from "@/lib/api-keys/hooks";
import { keepAdministrator } from "@/lib/crew/keep-administrator";
import { keepOwners } from "@/lib/crew/keep-owners";
import { checkRoleConstraints } from "@/lib/crew/role-constraints";
import { assignmentHooks } from "@/lib/crew/hooks";
import { invitationHooks } from "@/lib/invitations/hooks";
import { overrideHooks } from "@/lib/overrides/hooks";
import { peopleHooks } from "@/lib/people/hooks";
import { projectHooks } from "@/lib/projects/hooks";
import { roleHooks } from "@/lib/roles/hooks";
import { settingsHooks } from "@/lib/settings/hooks";
import { shareHooks } from "@/lib/shares/hooks";
import { checkDependents } from "@/lib/types/check-dependents";
import { typeHooks } from "@/lib/types/hooks";
import type { Batch, Hooks } from "./draft";

export function hooksOf(resource: string): Hooks {
  const hooks = new Map([
    ["people", peopleHooks],
    ["projects", projectHooks],
    ["assignments", assignmentHooks],
    ["roles", roleHooks],
    ["overrides", overrideHooks],
    ["shares", shareHooks],
    ["types", typeHooks],
    ["settings", settingsHooks],
    ["api-keys", apiKeyHooks],
    ["invitations", invitationHooks],
  ]);
  return hooks.get(resource) ?? {};
}

/** What must be true of the workspace when a batch ends. On the way it need not be, so one batch can swap two holders. */
export async function settle(batch: Batch): Promise<void> {
  checkDependents(batch);
  await checkRoleConstraints(batch);
  await keepAdministrator(batch);
  await keepOwners(batch);
}
