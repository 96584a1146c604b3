import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { signedInActor } from "@/lib/auth/current-actor";
import { loadSettings } from "@/lib/settings/load-settings";
import { SettingsForm } from "./settings-form";

export default async function SettingsPage(): Promise<ReactNode> {
  const settings = (await loadSettings(await signedInActor())) ?? forbidden();
  return (
    <Page narrow title="Settings" description="These hold for the whole workspace, from the next request.">
      <SettingsForm settings={settings} timeZones={Intl.supportedValuesOf("timeZone")} />
    </Page>
  );
}
