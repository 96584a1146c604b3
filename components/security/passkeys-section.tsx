"use client";

import clsx from "clsx";
import { Fingerprint } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/loading";
import { orRetry } from "@/components/ui/or-retry";
import { CARD, Section } from "@/components/ui/section";
import type { Passkey } from "@/lib/accounts/passkeys/passkeys";
import type { SecurityView } from "@/lib/accounts/security-view";
import { formatDay } from "@/lib/base/time/format";
import { isolate } from "@/lib/model/resources/isolate";
import { ConfirmForm } from "./confirm-form";
import { endPasskey, savePasskeyName } from "./passkey-actions";
import { PasskeyNameForm } from "./passkey-name-form";
import { TaskButton } from "./task-button";

const AddPasskey = dynamic(() => orRetry(async () => (await import("./add-passkey")).AddPasskey), {
  ssr: false,
  loading: Loading,
});

export function PasskeysSection({ view, isSupported }: { view: SecurityView; isSupported: boolean }): ReactNode {
  const { passkeys, username, twoStep } = view;
  const isFirst = passkeys.length === 0 && !twoStep;
  const add = (
    <TaskButton
      trigger={<Button>Add a passkey</Button>}
      title="Add a passkey"
      description={
        isFirst
          ? "It turns two-step sign-in on, so you will need it every time. Your other devices are signed out."
          : undefined
      }
      done="Passkey added."
    >
      {(close) => <AddPasskey username={username} onDone={close} />}
    </TaskButton>
  );
  return (
    <Section
      title="Passkeys"
      description={`${username ? "Sign in" : "Finish single sign-on"} with your fingerprint, your face or your device’s PIN.`}
      actions={isSupported && add}
    >
      <ul className={clsx(CARD, "divide-y")}>
        {passkeys.map((passkey) => (
          <PasskeyRow key={passkey.id} passkey={passkey} username={username} />
        ))}
        {passkeys.length === 0 && isSupported && <li className="px-4 py-3 text-muted">You have no passkeys.</li>}
        {!isSupported && (
          <li className="px-4 py-3 text-muted">
            Browsers allow passkeys only at an HTTPS address with a name, or at localhost.
          </li>
        )}
      </ul>
    </Section>
  );
}

function PasskeyRow({ passkey, username }: { passkey: Passkey; username: string | null }): ReactNode {
  const { id, name, createdAt, lastUsedAt } = passkey;
  const timeZone = useTimeZone();
  return (
    <li className="flex flex-wrap items-center gap-3 px-4 py-3">
      <Fingerprint className="text-muted" />
      <div className="min-w-44 flex-1">
        <p className="font-medium wrap-anywhere">
          <bdi>{name}</bdi>
        </p>
        <p className="text-xs text-muted">
          Added {formatDay(createdAt, timeZone)}.{" "}
          {lastUsedAt ? `Last used ${formatDay(lastUsedAt, timeZone)}.` : "Not used yet."}
        </p>
      </div>
      <div className="flex gap-2">
        <TaskButton
          trigger={<Button aria-label={`Rename ${name}`}>Rename</Button>}
          title="Rename this passkey"
          done="Passkey renamed."
        >
          {(close) => (
            <PasskeyNameForm name={name} submit="Save" send={savePasskeyName.bind(null, id)} onDone={close} />
          )}
        </TaskButton>
        <TaskButton
          trigger={<Button aria-label={`Revoke ${name}`}>Revoke</Button>}
          title={`Revoke ${isolate(name)}?`}
          description="It will no longer sign you in. Your other devices are signed out."
          done="Passkey revoked."
        >
          {(close) => (
            <ConfirmForm username={username} confirm="Revoke" danger send={endPasskey.bind(null, id)} onDone={close} />
          )}
        </TaskButton>
      </div>
    </li>
  );
}
