"use client";

import { KeptAccess } from "@/components/assignment/notices";
import { RefusedDialog } from "@/components/ui/refused-dialog";
import { previewDeletion } from "./actions";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { deleteRow } from "@/components/form/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { toast } from "@/components/ui/toast";
import type { Refusal } from "@/lib/model/problems/refusal";
import { isolate } from "@/lib/model/resources/isolate";
import type { Deletion } from "@/lib/rows/deletion";
import type { Outcome } from "@/lib/rows/write/change";
import { Consequences } from "./consequences";
import type { RowTarget } from "./row-target";
import { undoWords } from "./undo-words";

interface DeleteDialogProps {
  target: RowTarget;
  preview: Deletion | Refusal;
  /** Where to go once the row is gone. */
  thenTo: string;
  onClose: () => void;
}

/** Says what goes with a row, or why it cannot go. */
export function DeleteDialog({ target, preview: first, thenTo, onClose }: DeleteDialogProps): ReactNode {
  const router = useRouter();
  const [preview, setPreview] = useState(first);

  async function remove(shown: string[]): Promise<Outcome> {
    const named = { resource: target.resource, row: target.id };
    const outcome = await deleteRow({ ...named, version: target.version, shown });
    if (!outcome.ok && outcome.reason === "stale") setPreview(await previewDeletion(named));
    if (outcome.ok) {
      toast.success(`Deleted ${isolate(target.title)}`);
      router.replace(thenTo);
    }
    // Also forgets the pages that Back would show with the row still on them.
    router.refresh();
    return outcome;
  }

  function leave(): void {
    router.replace(thenTo);
    router.refresh();
  }

  if (!preview.ok) {
    const isGone = preview.reason === "not-found";
    return (
      <RefusedDialog
        title={`${isolate(target.title)} cannot be deleted`}
        message={preview.message}
        onClose={isGone ? leave : onClose}
      />
    );
  }
  return (
    <ConfirmDialog
      open
      danger
      onOpenChange={onClose}
      title={`Delete ${isolate(target.title)}?`}
      description={undoWords(preview.isRestorable)}
      confirm={`Delete ${target.singular}`}
      onConfirm={() => remove(preview.consequences)}
    >
      {preview.consequences.length > 0 ? (
        <Consequences sentences={preview.consequences} />
      ) : (
        <p>Nothing else that you can see goes with it.</p>
      )}
      {target.resource === "_memberships" && <KeptAccess resource="_memberships" ids={[target.id]} />}
    </ConfirmDialog>
  );
}
