"use client";

import clsx from "clsx";
import { ShieldCheck, ShieldOff } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/loading";
import { orRetry } from "@/components/ui/or-retry";
import { CARD, Section } from "@/components/ui/section";
import type { SecurityView } from "@/lib/accounts/security-view";
import { formatDay } from "@/lib/base/time/format";
import { stopTwoStep } from "./actions";
import { ConfirmForm } from "./confirm-form";
import { TaskButton } from "./task-button";

const Enrol = dynamic(() => orRetry(async () => (await import("./enrol")).Enrol), { ssr: false, loading: Loading });
const Renew = dynamic(() => orRetry(async () => (await import("./renew")).Renew), { ssr: false, loading: Loading });

const TURN_OFF = {
  button: "Turn off",
  title: "Turn off two-step sign-in?",
  effect: "You will no longer need a code to sign in.",
  done: "Two-step sign-in turned off.",
};

const REMOVE_APP = {
  button: "Remove app",
  title: "Remove your authenticator app?",
  effect: "You will always need a passkey to sign in.",
  done: "Authenticator app removed.",
};

export function TwoStepSection({ view }: { view: SecurityView }): ReactNode {
  const { twoStep, isRequired, username } = view;
  const hasPasskey = view.passkeys.length > 0;
  const stop = hasPasskey ? REMOVE_APP : TURN_OFF;
  const timeZone = useTimeZone();
  return (
    <Section
      title="Two-step sign-in"
      description="A code from an authenticator app, or a passkey, each time that you sign in."
    >
      <div className={clsx(CARD, "flex flex-wrap items-center gap-3 p-4")}>
        {twoStep || hasPasskey ? <ShieldCheck className="text-success-ink" /> : <ShieldOff className="text-muted" />}
        <div className="min-w-44 flex-1">
          <p className="font-medium">
            {twoStep ? `On since ${formatDay(twoStep.since, timeZone)}` : hasPasskey ? "On, with a passkey" : "Off"}
          </p>
          {!twoStep && hasPasskey && (
            <p className="text-xs text-muted">An app and its recovery codes let you in if you lose the passkey.</p>
          )}
          {twoStep && (
            <p className="text-xs text-muted">
              {twoStep.codesLeft} recovery {twoStep.codesLeft === 1 ? "code" : "codes"} left.
              {isRequired && " One of your roles requires it."}
            </p>
          )}
        </div>
        <div className="flex flex-wrap gap-2">
          <TaskButton
            trigger={<Button>{twoStep ? "Change app" : hasPasskey ? "Add an app" : "Set up two-step"}</Button>}
            title={
              twoStep
                ? "Change your authenticator app"
                : hasPasskey
                  ? "Add an authenticator app"
                  : "Set up two-step sign-in"
            }
            description="Your other devices are signed out when you finish."
          >
            {(close) => <Enrol username={username} onDone={close} />}
          </TaskButton>
          {twoStep && (
            <TaskButton
              trigger={<Button>New codes</Button>}
              title="New recovery codes"
              description="They replace the ones that you have."
            >
              {(close) => <Renew username={username} onDone={close} />}
            </TaskButton>
          )}
          {twoStep && (hasPasskey || !isRequired) && (
            <TaskButton
              trigger={<Button>{stop.button}</Button>}
              title={stop.title}
              description={`${stop.effect} Your other devices are signed out.`}
              done={stop.done}
            >
              {(close) => (
                <ConfirmForm username={username} confirm={stop.button} danger send={stopTwoStep} onDone={close} />
              )}
            </TaskButton>
          )}
        </div>
      </div>
    </Section>
  );
}
