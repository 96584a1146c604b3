import type { ReactNode } from "react";
import { TimeZoneProvider } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { personId } from "@/lib/access/access";
import { routes } from "@/lib/base/routes";
import { openInvitation } from "@/lib/domain/invitations/accept";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { isolate } from "@/lib/model/resources/isolate";
import { DeadLink } from "../dead-link";
import { DoorCard } from "../door-card";
import { type LinkPageProps, linkToken } from "../link-token";
import { StartAgainForm } from "../sign-in/start-again-form";
import { AcceptForm, JoinForm } from "./forms";

export default async function AcceptInvitationPage(props: LinkPageProps): Promise<ReactNode> {
  const { db, access } = await currentActor();
  const token = await linkToken(props);
  const invitation = await openInvitation(db, token);
  if (!invitation) return <DeadLink advice="Ask whoever invited you for a new one." />;
  const { email, words, fields, person } = invitation;
  const { name, timeZone } = access.policy.settings;

  return (
    <DoorCard title={`Join ${isolate(name)}`} description={words}>
      {!person ? (
        <TimeZoneProvider timeZone={timeZone}>
          <JoinForm token={token} email={email} fields={fields} />
        </TimeZoneProvider>
      ) : person === personId(access) ? (
        <AcceptForm token={token} />
      ) : (
        <div className="grid gap-4">
          <Notice tone="accent">
            <bdi className="font-medium">{email}</bdi> has an account already. Sign in with it to accept.
          </Notice>
          <StartAgainForm next={routes.acceptInvitation(token)}>
            <Button type="submit" variant="primary">
              {access.person ? "Switch account" : "Sign in"}
            </Button>
          </StartAgainForm>
        </div>
      )}
    </DoorCard>
  );
}
