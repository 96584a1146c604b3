"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { toClipboard } from "@/components/ui/clipboard";
import { Dialog, DialogActions, ShownOnce } from "@/components/ui/dialog";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { INVITATION_DAYS } from "@/lib/domain/invitations/invitation";
import type { Invited } from "@/lib/domain/invitations/invite";

/** Where there is no mail, the inviter passes each link on. It is shown this once. */
export function InvitationLinks({ invited, onClose }: { invited: readonly Invited[]; onClose: () => void }): ReactNode {
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={invited.length === 1 ? "Pass this link on" : "Pass these links on"}
      description={`This workspace sends no mail, so nothing was sent. A link works once, for ${INVITATION_DAYS} days, and is shown only now.`}
    >
      <ShownOnce>
        {invited.map(({ email, url = "" }) => (
          <LinkToCopy key={email} email={email} url={url} />
        ))}
      </ShownOnce>
      <DialogActions cancel="Done" />
    </Dialog>
  );
}

function LinkToCopy({ email, url }: { email: string; url: string }): ReactNode {
  const [wasCopied, setCopied] = useState<boolean>();
  return (
    <Labelled
      label={`Link for ${email}`}
      className="wrap-anywhere"
      hint={wasCopied === false && "Select the link to copy it."}
    >
      {(control) => (
        <div className="flex gap-2">
          <Input {...control} readOnly value={url} onFocus={({ target }) => target.select()} />
          <Button aria-live="polite" onClick={async () => setCopied(await toClipboard(url))}>
            {wasCopied ? <Check /> : <Copy />} {wasCopied ? "Copied" : "Copy"}
          </Button>
        </div>
      )}
    </Labelled>
  );
}
