import type { ReactNode } from "react";
import { hasAdministrator } from "@/lib/domain/assignments/keep-administrator";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { isSetupToken } from "@/lib/tools/setup/set-up";
import { TEMPLATES } from "@/lib/tools/workspace-file/templates";
import { DoorCard } from "../door-card";
import { type LinkPageProps, linkToken } from "../link-token";
import { GoToSignIn } from "../to-sign-in";
import { SetupForm } from "./setup-form";

export default async function SetupPage(props: LinkPageProps): Promise<ReactNode> {
  const { db } = await currentActor();
  const token = await linkToken(props);
  if (await isSetupToken(db, token)) {
    return (
      <DoorCard wide title="Set up Stagedoor" description="Name your workspace and create its first administrator.">
        <SetupForm token={token} templates={TEMPLATES} timeZones={Intl.supportedValuesOf("timeZone")} />
      </DoorCard>
    );
  }
  return (await hasAdministrator(db)) ? (
    <DoorCard title="Already set up" description="This workspace has an administrator, so setup links no longer work.">
      <GoToSignIn />
    </DoorCard>
  ) : (
    <DoorCard
      title="This setup link does not work"
      description="Open the whole link that Stagedoor printed when it started. To get a new one, start it again."
    />
  );
}
