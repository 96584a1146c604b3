import type { ReactNode } from "react";
import { TimeZoneProvider } from "@/components/shell/time-zone";
import { LinkButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { roleOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { findJoinLink } from "@/lib/domain/join-links/join";
import { registrationFields } from "@/lib/domain/people/newcomer";
import { CANNOT_CONFIRM } from "@/lib/domain/people/registration/register";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { isolate } from "@/lib/model/resources/isolate";
import { canMail } from "@/lib/platform/mail/queue";
import { DeadLink } from "../dead-link";
import { DoorCard } from "../door-card";
import { linkToken, type LinkPageProps } from "../link-token";
import { OtherWays } from "../other-ways";
import { AskForm } from "./forms";

export default async function JoinPage(props: LinkPageProps): Promise<ReactNode> {
  const { db, access } = await currentActor();
  const token = await linkToken(props);
  const link = await findJoinLink(db, "token", token);
  if (!link) return <DeadLink advice="Ask whoever gave it to you for a new one." />;
  const { policy, person } = access;
  const { name, timeZone } = policy.settings;
  const signIn = (
    <OtherWays>
      <LinkButton href={routes.signIn(routes.join(token))}>I already have an account</LinkButton>
    </OtherWays>
  );
  return (
    <DoorCard
      title={`Join ${isolate(link.projectName)}`}
      description={`Ask to join as ${isolate(roleOf(policy, link.role).name)}. Someone at ${isolate(name)} then decides.`}
    >
      {person ? (
        <AskForm token={token} fields={[]} />
      ) : canMail() ? (
        <TimeZoneProvider timeZone={timeZone}>
          <AskForm token={token} fields={registrationFields(policy, [])}>
            {signIn}
          </AskForm>
        </TimeZoneProvider>
      ) : (
        <>
          <Notice>{CANNOT_CONFIRM}</Notice>
          {signIn}
        </>
      )}
    </DoorCard>
  );
}
