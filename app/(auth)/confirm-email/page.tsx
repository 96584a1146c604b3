import type { ReactNode } from "react";
import { emailOfLink } from "@/lib/accounts/change-email";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { DeadLink } from "../dead-link";
import { DoorCard } from "../door-card";
import { type LinkPageProps, linkToken } from "../link-token";
import { SignsInAs } from "../signs-in-as";
import { ConfirmForm } from "./confirm-form";

export default async function ConfirmEmailPage(props: LinkPageProps): Promise<ReactNode> {
  const { db, access } = await currentActor();
  const token = await linkToken(props);
  const email = await emailOfLink(db, token);
  if (!email) return <DeadLink advice="Ask for a new one on your Account page." />;
  return (
    <DoorCard
      title="Confirm your e-mail"
      description={<SignsInAs workspace={access.policy.settings.name} email={email} />}
    >
      <ConfirmForm token={token} />
    </DoorCard>
  );
}
