"use client";

import { type ReactNode, useState, useTransition } from "react";
import { HistoryLink } from "@/components/audit/history-link";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Invited } from "@/lib/domain/invitations/invite";
import type { ListedInvitation } from "@/lib/domain/invitations/list-invitations";
import { resend, revoke } from "./actions";
import { InvitationLinks } from "./invitation-links";

export function InvitationButtons({
  invitation,
  isMailed,
}: {
  invitation: ListedInvitation;
  isMailed: boolean;
}): ReactNode {
  const { id, email } = invitation;
  const [pending, startTransition] = useTransition();
  const [toCopy, setToCopy] = useState<Invited>();
  const [isAsking, setAsking] = useState(false);

  async function sendAgain(): Promise<void> {
    const result = await resend(id).catch(() => UNREACHABLE);
    if (!result.ok) toast.error(result.message);
    else if (result.url) setToCopy(result);
    else toast.success(`A new link is waiting to be mailed to ${email}.`);
  }

  return (
    <>
      <HistoryLink href={invitation.history} of={`the invitation to ${email}`} />
      {invitation.mayResend && (
        <Button size="sm" pending={pending} onClick={() => startTransition(sendAgain)}>
          {isMailed ? "Resend" : "New link"}
        </Button>
      )}
      {invitation.mayRevoke && (
        <ConfirmDialog
          danger
          open={isAsking}
          onOpenChange={setAsking}
          trigger={<Button size="sm">Revoke</Button>}
          title={`Revoke the invitation to ${email}?`}
          description="Its link stops working at once."
          confirm="Revoke invitation"
          onConfirm={async () => {
            const result = await revoke(id).catch(() => UNREACHABLE);
            if (result.ok) toast.success(`Revoked the invitation to ${email}.`);
            return result;
          }}
        />
      )}
      {toCopy && <InvitationLinks invited={[toCopy]} onClose={() => setToCopy(undefined)} />}
    </>
  );
}
