"use client";

import type { ReactNode } from "react";
import { Conflicts } from "@/components/form/conflict";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { SettingsView } from "@/lib/domain/settings/load-settings";
import type { ScimSetUp } from "@/lib/entry/scim/set-up";
import type { Values } from "@/lib/model/resources/value";
import { Group, MinutesSetting, SwitchSetting, TextSetting, TimeZoneSetting } from "./controls";
import { DomainsSetting } from "./domains-setting";
import { GroupRoles, RegistrationRoles } from "./role-settings";
import { ScimSettings } from "./scim-settings";
import { LockOutWarning, OwnGroups } from "./sso-notes";
import { useSettings } from "./use-settings";

interface Props {
  settings: SettingsView;
  timeZones: string[];
  scim: ScimSetUp | undefined;
}

export function SettingsForm({ settings, timeZones, scim }: Props): ReactNode {
  const draft = useSettings(settings);
  const { roles, hasMail, hasProvider, editable } = settings;
  return (
    <form {...draft.props} aria-label="Settings" className="grid grid-cols-1 gap-8 **:scroll-mb-24">
      {editable.length === 0 && <Notice>You can look at the settings, but not change them.</Notice>}
      <Group title="Workspace">
        <TextSetting draft={draft} name="name" label="Name" />
        <TimeZoneSetting
          draft={draft}
          name="timeZone"
          label="Time zone"
          hint="Times are shown and typed in it."
          zones={timeZones}
        />
      </Group>
      <Group title="Sessions">
        <MinutesSetting
          draft={draft}
          name="idleMinutes"
          label="Idle time-out"
          hint="A browser that is left alone for this long is warned, and then signed out."
        />
        <MinutesSetting
          draft={draft}
          name="sessionMinutes"
          label="Longest session"
          hint="After this long everyone signs in again, however busy they are."
        />
        <SwitchSetting
          draft={draft}
          name="twoStepForAdministrators"
          label="Require two-step sign-in of administrators"
          hint="Those who have no authenticator app or passkey must set one up at once."
        />
      </Group>
      <Group
        title="Single sign-on"
        description={
          hasProvider ? undefined : "Not in use until the server is started with OIDC_ISSUER and its client."
        }
      >
        <SwitchSetting
          draft={draft}
          name="ssoCreatesPeople"
          label="Create people on first sign-in"
          hint="Whoever the provider signs in gets an account, unless the allowed domains leave them out. Google needs that list."
        />
        <DomainsSetting
          draft={draft}
          name="ssoDomains"
          label="Allowed domains"
          empty="Any"
          hint="Only addresses at these domains can use single sign-on. Leave empty to allow any."
        />
        <DomainsSetting
          draft={draft}
          name="ssoRequired"
          label="Domains that must use single sign-on"
          empty="None"
          hint="Passwords stop working for addresses at these domains."
        />
        <LockOutWarning draft={draft} settings={settings} />
        <TextSetting
          draft={draft}
          name="ssoGroupsClaim"
          label="Groups claim"
          hint="The claim in which the provider lists a person’s groups."
        />
        <GroupRoles draft={draft} roles={roles} />
        {hasProvider && draft.mayEdit("ssoGroupRoles") && <OwnGroups own={settings.own} />}
      </Group>
      {scim && <ScimSettings draft={draft} scim={scim} />}

      <Group title="Self-registration">
        <SwitchSetting
          draft={draft}
          name="registrationOpen"
          label="Let people register themselves"
          hint="The sign-in page then links to a form."
        />
        <RegistrationRoles draft={draft} roles={roles} />
        <SwitchSetting
          draft={draft}
          name="registrationApproval"
          label="Staff must approve each registration"
          hint="They wait under People."
          caveat={!hasMail && "Mail is not set up, so addresses cannot be confirmed and staff must approve everyone."}
        />
      </Group>
      <Notice>
        {hasMail
          ? "Mail is set up. Invitations, password links and notices go out by e-mail."
          : "Mail is not set up, so pages offer links to copy instead. Start the server with SMTP_URL to send them."}
      </Notice>
      {editable.length > 0 && (
        <div className="bottom-bar grid gap-3">
          {draft.conflicts && (
            <div className="@container max-h-[50dvh] overflow-y-auto">
              <Conflicts
                singular="workspace"
                conflicts={draft.conflicts}
                edits={draft.values as Values}
                onChoose={(key, value) => draft.set({ [key]: value })}
              />
            </div>
          )}
          {draft.failure && <Notice tone="danger">{draft.failure}</Notice>}
          <div className="flex items-center justify-end gap-3">
            <span role="status" className="text-muted">
              {draft.isChanged && "Unsaved changes"}
            </span>
            <Button type="submit" variant="primary" pending={draft.isPending}>
              Save settings
            </Button>
          </div>
        </div>
      )}
    </form>
  );
}
