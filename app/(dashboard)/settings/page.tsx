import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { HistoryLink } from "@/components/audit/history-link";
import { Page } from "@/components/shell/page";
import { historyHref } from "@/lib/audit/row-history";
import { signedInActor } from "@/lib/auth/current-actor";
import { loadSettings } from "@/lib/settings/load-settings";
import { SettingsForm } from "./settings-form";

export default async function SettingsPage(): Promise<ReactNode> {
  const actor = await signedInActor();
  const settings = (await loadSettings(actor)) ?? forbidden();
  return (
    <Page
      narrow
      title="Settings"
      description="These hold for the whole workspace, from the next request."
      actions={<HistoryLink href={historyHref(actor.access, "settings", { id: "workspace" })} />}
    >
      <SettingsForm settings={settings} timeZones={Intl.supportedValuesOf("timeZone")} />
    </Page>
  );
}
