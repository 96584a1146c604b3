import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { changesOf } from "@/lib/types/draft-changes";
import type { StoredType } from "@/lib/types/editor-view";
import { Sentences } from "./sentences";
import type { TypeDraft } from "./use-type-draft";

export function StaleNotice({ draft, newer }: { draft: TypeDraft; newer: StoredType }): ReactNode {
  return (
    <div className="max-h-[45dvh] overflow-y-auto px-3 pt-3">
      <Notice tone="danger">
        <p className="font-medium">Not saved: someone else has changed this record type since you opened it.</p>
        <div className="mt-2 grid gap-2 text-ink">
          <Sentences label="Their changes" sentences={changesOf(draft.before, newer.definition)} />
          <div className="flex flex-wrap gap-2">
            <Button size="sm" onClick={() => draft.rebase(newer)}>
              Put mine on top of theirs
            </Button>
            <Button size="sm" onClick={() => draft.reset(newer)}>
              Keep only theirs
            </Button>
          </div>
        </div>
      </Notice>
    </div>
  );
}
