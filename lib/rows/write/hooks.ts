import { apiKeyHooks } from "@/lib/domain/api-keys/hooks";
import { assignmentHooks } from "@/lib/domain/assignments/hooks";
import { invitationHooks } from "@/lib/domain/invitations/hooks";
import { overrideHooks } from "@/lib/domain/overrides/hooks";
import { peopleHooks } from "@/lib/domain/people/hooks";
import { projectHooks } from "@/lib/domain/projects/hooks";
import { typeHooks } from "@/lib/domain/record-types/hooks";
import { roleHooks } from "@/lib/domain/roles/hooks";
import { settingsHooks } from "@/lib/domain/settings/hooks";
import { shareHooks } from "@/lib/domain/shares/hooks";
import type { Hooks } from "./draft";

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
