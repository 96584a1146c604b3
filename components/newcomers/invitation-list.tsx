import clsx from "clsx";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { CARD, Section } from "@/components/ui/section";
import { formatDateTime, zoneName } from "@/lib/base/time/format";
import type { Invitations, ListedInvitation } from "@/lib/domain/invitations/list-invitations";
import { isolate } from "@/lib/model/resources/isolate";
import { InvitationButtons } from "./invitation-buttons";
import { InvitationStatus } from "./invitation-status";
import { WaitingRow } from "./waiting-row";

export function InvitationList(props: Invitations & { className?: string }): ReactNode {
  const { items, total, href, isMailed, timeZone, className } = props;
  if (total === 0) return null;
  return (
    <Section
      title="Invitations not accepted"
      className={className}
      actions={
        <LinkButton size="sm" href={href}>
          {total > items.length ? `See all ${total.toLocaleString("en")}` : "Open the list"}
        </LinkButton>
      }
    >
      <ul className={clsx(CARD, "divide-y")}>
        {items.map((invitation) => (
          <WaitingRow
            key={invitation.id}
            label={`Invitation to ${invitation.email}`}
            title={invitation.email}
            roles={invitation.roles}
            badge={<InvitationStatus invitation={invitation} isMailed={isMailed} />}
            detail={detailOf(invitation, timeZone)}
          >
            <InvitationButtons invitation={invitation} isMailed={isMailed} />
          </WaitingRow>
        ))}
      </ul>
    </Section>
  );
}

function detailOf({ project, invitedBy, expiresAt, isExpired }: ListedInvitation, timeZone: string): string {
  const parts = [
    project && isolate(project),
    invitedBy && `Invited by ${isolate(invitedBy)}`,
    expiresAt && !isExpired && `Expires ${formatDateTime(expiresAt, timeZone)} ${zoneName(timeZone)}`,
  ];
  return parts.filter(Boolean).join(" · ");
}
