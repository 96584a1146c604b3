"use client";

import clsx from "clsx";
import { Monitor, Smartphone } from "lucide-react";
import type { ReactNode } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { CARD, Section } from "@/components/ui/section";
import type { SecurityView, SignedInDevice } from "@/lib/accounts/security-view";
import { formatDateTime, zoneName } from "@/lib/base/time/format";
import { signOutDevices } from "./actions";
import { ConfirmForm } from "./confirm-form";
import { TaskButton } from "./task-button";

export function DevicesSection({ view: { devices, username } }: { view: SecurityView }): ReactNode {
  const timeZone = useTimeZone();
  return (
    <Section
      title="Devices"
      description={`Where you are signed in. Times are in ${zoneName(timeZone)}.`}
      actions={devices.length > 1 && <SignOutButton device={null} username={username} />}
    >
      <ul className={clsx(CARD, "divide-y")}>
        {devices.map((device) => (
          <li key={device.id} className="flex items-center gap-3 px-4 py-3">
            {/Android|iOS/.test(device.name) ? (
              <Smartphone className="text-muted" />
            ) : (
              <Monitor className="text-muted" />
            )}
            <div className="min-w-0 flex-1">
              <p className="flex flex-wrap items-center gap-x-2 font-medium">
                {device.name} {device.isThis && <Badge tone="success">This device</Badge>}
              </p>
              <p className="text-xs wrap-anywhere text-muted">
                Signed in {formatDateTime(device.signedInAt, timeZone)} from {device.address}
                {!device.isThis && (
                  <span className="block">Last used {formatDateTime(device.lastActiveAt, timeZone)}</span>
                )}
              </p>
            </div>
            {!device.isThis && <SignOutButton device={device} username={username} />}
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** With no device, it is for all the others. */
function SignOutButton({ device, username }: { device: SignedInDevice | null; username: string | null }): ReactNode {
  const send = signOutDevices.bind(null, device?.id ?? null);
  return (
    <TaskButton
      trigger={
        <Button aria-label={device ? `End session in ${device.name}` : undefined}>
          {device ? "End session" : "End all other sessions"}
        </Button>
      }
      title={device ? `End the session in ${device.name}?` : "End all other sessions?"}
      description="Whoever uses it next will have to sign in."
      done={device ? "Session ended." : "All other sessions ended."}
    >
      {(close) => <ConfirmForm username={username} confirm="End" danger send={send} onDone={close} />}
    </TaskButton>
  );
}
