"use client";

import type { ReactNode } from "react";
import { toast } from "@/components/ui/toast";
import type { GivenShare, Sharing } from "@/lib/domain/shares/load-sharing";
import type { Terms } from "@/lib/domain/shares/terms";
import type { Outcome } from "@/lib/rows/write/change";
import { editShare } from "./actions";
import { TermsForm } from "./terms-form";

const STALE = "Someone else has just changed this share. It now reads as above; save again to make your change too.";

interface ChangeShareProps {
  share: GivenShare;
  sharing: Sharing;
  onChanged: () => Promise<void>;
  onClose: () => void;
}

export function ChangeShare({ share, sharing, onChanged, onClose }: ChangeShareProps): ReactNode {
  const { id, version, lastDay } = share;

  async function save(terms: Terms): Promise<Outcome> {
    const outcome = await editShare({
      ...terms,
      id,
      version,
      lastDay: terms.lastDay === lastDay ? undefined : terms.lastDay,
    });
    if (outcome.ok || outcome.reason !== "stale") return outcome;
    await onChanged();
    return { ...outcome, message: STALE };
  }

  return (
    <TermsForm
      sharing={sharing}
      role={share.role?.key ?? null}
      start={share}
      submit="Save changes"
      save={save}
      onCancel={onClose}
      onSaved={async () => {
        await onChanged();
        toast.success("Share changed.");
        onClose();
      }}
    />
  );
}
