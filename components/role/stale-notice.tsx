import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { type RoleRow, wholeRole } from "@/lib/roles/known-roles";
import { changesOf } from "@/lib/roles/role-changes";
import { ChangeList } from "./change-list";
import type { RoleDraft } from "./use-role-draft";

/** What someone else saved meanwhile, and the choice between keeping one’s own changes and dropping them. */
export function StaleNotice({ draft, current }: { draft: RoleDraft; current: RoleRow }): ReactNode {
  return (
    <Notice tone="danger">
      <p className="font-medium">Not saved: someone else has changed this role since you opened it.</p>
      <div className="my-2 text-ink">
        <ChangeList label="Their changes" changes={changesOf(draft.matrix.policy, draft.before, wholeRole(current))} />
      </div>
      <div className="flex flex-wrap gap-2 text-ink">
        <Button size="sm" onClick={() => draft.rebase(current)}>
          Put mine on top of theirs
        </Button>
        <Button size="sm" onClick={() => draft.reset(current)}>
          Keep only theirs
        </Button>
      </div>
    </Notice>
  );
}
