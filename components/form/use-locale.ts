import { useSyncExternalStore } from "react";

function subscribe(onChange: () => void): () => void {
  window.addEventListener("languagechange", onChange);
  return () => window.removeEventListener("languagechange", onChange);
}

/** Some systems report a tag that `Intl` refuses, such as `en-US@posix`. */
function language(): string {
  return /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?/.exec(navigator.language)?.[0] ?? "en";
}

/** The browser's language, in which numbers are typed. */
export function useLocale(): string {
  return useSyncExternalStore(subscribe, language, () => "en");
}
