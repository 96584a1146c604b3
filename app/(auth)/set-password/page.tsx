import type { ReactNode } from "react";
import { mayLinkEndTwoStep, personOfLink } from "@/lib/accounts/password/redeem-password-link";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { DeadLink } from "../dead-link";
import { DoorCard } from "../door-card";
import { type LinkPageProps, linkToken } from "../link-token";
import { SignsInAs } from "../signs-in-as";
import { PasswordForm } from "./password-form";

export default async function SetPasswordPage(props: LinkPageProps): Promise<ReactNode> {
  const { db, access } = await currentActor();
  const token = await linkToken(props);
  const person = await personOfLink(db, token);
  if (!person) return <DeadLink advice="Ask for a new one." />;
  return (
    <DoorCard
      title="Choose a password"
      description={<SignsInAs workspace={access.policy.settings.name} email={person.email} />}
    >
      <PasswordForm token={token} email={person.email} mayEndTwoStep={await mayLinkEndTwoStep(db, token)} />
    </DoorCard>
  );
}
