import { useEffect } from "react";

const QUESTION = "You have unsaved changes. Leave without saving them?";

/** How many editors hold unsaved changes. They share the listeners, so that the question is asked once. */
let unsaved = 0;

/** Asks before a link, the Back button, a reload or closing the tab loses what was typed. */
export function useUnsavedWarning(isUnsaved: boolean): void {
  useEffect(() => {
    if (!isUnsaved) return;
    if (unsaved++ === 0) listen("addEventListener");
    return () => {
      if (--unsaved === 0) listen("removeEventListener");
    };
  }, [isUnsaved]);
}

export function hasUnsaved(): boolean {
  return unsaved > 0;
}

/** For code that navigates without a link. */
export function mayLeave(): boolean {
  return unsaved === 0 || confirmDiscard();
}

export function confirmDiscard(): boolean {
  return window.confirm(QUESTION);
}

function listen(method: "addEventListener" | "removeEventListener"): void {
  window[method]("beforeunload", onUnload);
  document[method]("click", onClick, true);
  (window as { navigation?: EventTarget }).navigation?.[method]("navigate", onTraverse);
}

function onUnload(event: Event): void {
  event.preventDefault();
}

function onClick(event: Event): void {
  if (!(event instanceof MouseEvent) || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  if (!(link instanceof HTMLAnchorElement) || link.target === "_blank" || link.hasAttribute("download")) return;
  // The browser itself asks before another site.
  if (link.origin !== location.origin || isHere(link.href) || mayLeave()) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Back and Forward within the app unload nothing. Only the Navigation API can stop them. */
function onTraverse(event: Event): void {
  const { navigationType, destination } = event as Event & { navigationType: string; destination: { url: string } };
  if (navigationType === "traverse" && event.cancelable && !isHere(destination.url) && !mayLeave()) {
    event.preventDefault();
  }
}

function isHere(href: string): boolean {
  const { pathname, search } = new URL(href);
  return pathname === location.pathname && search === location.search;
}
