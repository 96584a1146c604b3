import { useEffect, useEffectEvent } from "react";

export const UPGRADED = "Stagedoor has been updated, so this page must be reloaded.";

/** What was kept for a form that nobody opens again is dropped after this. */
const KEPT_MS = 10 * 60 * 1000;

let isOutOfDate = false;

/** Whether the server has been replaced by another release since this page was loaded. */
export function isUpgraded(): boolean {
  return isOutOfDate;
}

/** Next.js tells only the caller of an action that the server no longer has it, so this listens in on its requests. */
export function watchForUpgrade(onUpgrade: () => void): () => void {
  const { fetch } = window;
  window.fetch = async (...request) => {
    const response = await fetch(...request);
    if (response.headers.has("x-nextjs-action-not-found")) {
      isOutOfDate = true;
      onUpgrade();
    }
    return response;
  };
  return () => void (window.fetch = fetch);
}

/** Carries what was typed over the reload that an upgrade asks for. At no other time is it stored in the browser. */
export function useKeptOverUpgrade<Typed>(
  name: string,
  typed: Typed | undefined,
  restore: (typed: Typed) => void,
): void {
  const keep = useEffectEvent((key: string) => {
    if (isOutOfDate && typed !== undefined) sessionStorage.setItem(key, JSON.stringify([Date.now(), typed]));
  });
  const takeUp = useEffectEvent((key: string) => {
    const [at, kept] = JSON.parse(sessionStorage.getItem(key) ?? "[0]") as [number, Typed];
    sessionStorage.removeItem(key);
    if (Date.now() - at < KEPT_MS) restore(kept);
  });
  useEffect(() => {
    // A browser that blocks cookies throws at any use of its storage.
    if (!navigator.cookieEnabled) return undefined;
    const key = `typed ${location.pathname} ${name}`;
    const onLeave = (): void => keep(key);
    takeUp(key);
    window.addEventListener("pagehide", onLeave);
    return () => window.removeEventListener("pagehide", onLeave);
  }, [name]);
}
