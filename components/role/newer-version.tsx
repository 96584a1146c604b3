import type { ReactNode } from "react";
import { StaleNotice } from "@/components/form/stale-notice";
import { type RoleRow, wholeRole } from "@/lib/domain/roles/known-roles";
import { changesOf } from "@/lib/domain/roles/role-changes";
import { ChangeList } from "./change-list";
import type { RoleDraft } from "./use-role-draft";

export function NewerVersion({ draft, current }: { draft: RoleDraft; current: RoleRow }): ReactNode {
  return (
    <StaleNotice noun="role" onRebase={() => draft.rebase(current)} onReset={() => draft.reset(current)}>
      <ChangeList label="Their changes" changes={changesOf(draft.matrix.policy, draft.before, wholeRole(current))} />
    </StaleNotice>
  );
}
