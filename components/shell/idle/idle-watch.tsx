"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { hasUnsaved } from "@/components/form/use-unsaved-warning";
import type { Countdown } from "@/lib/accounts/session/time-outs";
import { routes } from "@/lib/base/routes";
import { IdleWarning } from "./idle-warning";
import { SignedOutCover } from "./signed-out-cover";
import { useCountdown } from "./use-countdown";

/** Warns before an idle sign-out. After one it leaves for the sign-in page, unless that would lose what was typed. */
export function IdleWatch({ countdown }: { countdown: Countdown }): ReactNode {
  const { phase, endsAt, stay } = useCountdown(countdown);
  const typedIn = useRef<Element>(null);

  useEffect(() => {
    function onInput({ target }: Event): void {
      typedIn.current = target instanceof Element ? target.closest("[role=dialog]") : null;
    }
    addEventListener("input", onInput, true);
    return () => removeEventListener("input", onInput, true);
  }, []);

  useEffect(() => {
    if (phase !== "ended" || hasUnsaved() || typedIn.current?.isConnected) return;
    location.replace(routes.signIn(location.pathname + location.search));
  }, [phase]);

  if (phase === "active") return null;
  return phase === "warning" ? <IdleWarning endsAt={endsAt} onStay={stay} /> : <SignedOutCover />;
}
