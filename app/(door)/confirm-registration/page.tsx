import type { ReactNode } from "react";
import { currentActor } from "@/lib/auth/current-actor";
import { emailOfRegistration } from "@/lib/registration/register";
import { DeadLink } from "../dead-link";
import { DoorCard } from "../door-card";
import { FinishForm } from "./finish-form";

export default async function ConfirmRegistrationPage({
  searchParams,
}: {
  searchParams: Promise<{ token?: unknown }>;
}): Promise<ReactNode> {
  const { db, access } = await currentActor();
  const token = String((await searchParams).token);
  const email = await emailOfRegistration(db, token);
  if (!email) return <DeadLink advice="If you have no account yet, register again." />;
  return (
    <DoorCard
      title="Finish registering"
      description={`You will sign in to ${access.policy.settings.name} as ${email}.`}
    >
      <FinishForm token={token} email={email} />
    </DoorCard>
  );
}
