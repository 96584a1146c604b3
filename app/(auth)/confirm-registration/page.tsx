import type { ReactNode } from "react";
import { emailOfRegistration } from "@/lib/domain/people/registration/register";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { DeadLink } from "../dead-link";
import { DoorCard } from "../door-card";
import { type LinkPageProps, linkToken } from "../link-token";
import { SignsInAs } from "../signs-in-as";
import { FinishForm } from "./finish-form";

export default async function ConfirmRegistrationPage(props: LinkPageProps): Promise<ReactNode> {
  const { db, access } = await currentActor();
  const token = await linkToken(props);
  const email = await emailOfRegistration(db, token);
  if (!email) return <DeadLink advice="If you have no account yet, register again." />;
  return (
    <DoorCard
      title="Finish registering"
      description={<SignsInAs workspace={access.policy.settings.name} email={email} />}
    >
      <FinishForm token={token} email={email} />
    </DoorCard>
  );
}
