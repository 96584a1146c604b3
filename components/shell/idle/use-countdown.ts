import { useCallback, useEffect, useRef, useState } from "react";
import type { Countdown } from "@/lib/accounts/session/time-outs";

export interface Standing {
  phase: "active" | "warning" | "ended";
  /** On this browser's clock. */
  endsAt: number;
}

const CHANNEL = "stagedoor session";
const ACTIVITY = ["pointerdown", "keydown", "input", "wheel"];
const RETRY_MS = 5000;
/** Timers stand still while a computer sleeps, so the clock is read again this often. */
const TICK_MS = 1000;

/**
 * Follows the end of the session. The server alone decides it: a tab asks before it warns or gives up, and tells the
 * other tabs what it has heard.
 */
export function useCountdown(first: Countdown): Standing & { stay: () => void } {
  const [standing, setStanding] = useState<Standing>({ phase: "active", endsAt: 0 });
  const ask = useRef<(method: "GET" | "POST") => Promise<void>>(null);
  const { person, endsInMs, warnMs, touchMs } = first;

  useEffect(() => {
    const channel = new BroadcastChannel(CHANNEL);
    let now = { phase: "active" as Standing["phase"], endsAt: 0, askAt: 0, touchMs };
    let [touchedAt, isUsed, isOpen] = [Date.now(), false, true];

    function hear(heard: Countdown | null): void {
      // What this page shows is not for whoever signed in next.
      if (heard && heard.person !== person) return location.reload();
      const endsAt = Date.now() + (heard?.endsInMs ?? 0);
      if (!heard) now = { ...now, phase: "ended", endsAt, askAt: Infinity };
      else if (heard.endsInMs <= heard.warnMs) now = { ...now, phase: "warning", endsAt, askAt: endsAt };
      else now = { phase: "active", endsAt, askAt: endsAt - heard.warnMs, touchMs: heard.touchMs };
      setStanding(now);
    }

    async function askServer(method: "GET" | "POST"): Promise<void> {
      now.askAt = Date.now() + RETRY_MS;
      const response = await fetch("/api/session", { method }).catch(() => null);
      const heard = (await (response?.ok ? response.json().catch(() => undefined) : undefined)) as Countdown | null;
      if (!isOpen) return;
      if (heard !== undefined) {
        hear(heard);
        channel.postMessage(heard);
      } else if (now.endsAt <= Date.now()) setStanding((now = { ...now, phase: "ended" }));
    }

    function tick(): void {
      if (isUsed && Date.now() - touchedAt >= now.touchMs) {
        [touchedAt, isUsed] = [Date.now(), false];
        void askServer("POST");
      } else if (now.askAt <= Date.now()) void askServer("GET");
    }

    const onActivity = (): void => void (isUsed ||= now.phase === "active");
    const onFocus = (): void => void (now.phase !== "active" && askServer("GET"));
    const timer = setInterval(tick, TICK_MS);
    for (const name of ACTIVITY) addEventListener(name, onActivity, { capture: true, passive: true });
    addEventListener("focus", onFocus);
    channel.onmessage = ({ data }: MessageEvent<Countdown | null>) => hear(data);
    ask.current = askServer;
    hear({ person, endsInMs, warnMs, touchMs });
    channel.postMessage({ person, endsInMs, warnMs, touchMs });

    return () => {
      isOpen = false;
      clearInterval(timer);
      for (const name of ACTIVITY) removeEventListener(name, onActivity, { capture: true });
      removeEventListener("focus", onFocus);
      channel.close();
    };
  }, [person, endsInMs, warnMs, touchMs]);

  return { ...standing, stay: useCallback(() => void ask.current?.("POST"), []) };
}
