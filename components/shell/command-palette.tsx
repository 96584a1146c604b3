"use client";

import { Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { lazy, type ReactNode, Suspense, useLayoutEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import { useFocusReturn } from "@/components/ui/use-focus-return";
import type { Navigation } from "@/lib/entry/dashboard/navigation";

const CommandResults = lazy(async () => ({
  default: await orRetry(async () => (await import("./command-results")).CommandResults),
}));

const LABEL = "Find people, projects, roles and pages";
const INPUT = {
  "aria-label": LABEL,
  placeholder: LABEL,
  dir: "auto",
  maxLength: 200,
  autoFocus: true,
  className: "h-12 w-full bg-transparent px-11 text-base outline-none placeholder:text-muted",
};

/** The search button and what it opens. `compact` is the button for the bar of a phone. */
export function CommandPalette({ groups, compact }: { groups: Navigation["groups"]; compact?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const [q, setQ] = useState("");
  const returnFocus = useFocusReturn(open);

  // A plain effect runs some time after the page shows, and a key that is pressed meanwhile would be lost.
  useLayoutEffect(() => {
    function toggle(event: KeyboardEvent): void {
      // The sidebar and the phone's bar each have a palette, and only the first to hear the key answers.
      if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "k") return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    }
    document.addEventListener("keydown", toggle);
    return () => document.removeEventListener("keydown", toggle);
  }, []);

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild aria-keyshortcuts="Control+K Meta+K">
        {compact ? (
          <Button variant="ghost" size="icon">
            <Search />
            <span className="sr-only">Search</span>
          </Button>
        ) : (
          <button className="hidden h-8 shrink-0 items-center gap-2.5 rounded-md border bg-page px-2 text-muted shadow-control hover:text-ink lg:flex">
            <Search />
            Search
            <kbd aria-hidden className="ml-auto font-sans text-xs">
              Ctrl K
            </kbd>
          </button>
        )}
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 flex animate-appear items-start justify-center bg-black/40 p-3 sm:pt-[14vh]">
          <Dialog.Content
            aria-describedby={undefined}
            onCloseAutoFocus={(event) => {
              setQ("");
              returnFocus(event);
            }}
            className="relative w-full max-w-xl overflow-hidden rounded-xl bg-raised shadow-float outline-none"
          >
            <Dialog.Title className="sr-only">Command palette</Dialog.Title>
            <Search className="absolute top-4 left-4 text-muted" />
            {/* A plain input stands in while the palette's code loads, so that no early keystroke is lost. */}
            <Suspense fallback={<input {...INPUT} aria-busy value={q} onChange={({ target }) => setQ(target.value)} />}>
              <CommandResults
                q={q}
                onSearch={setQ}
                input={INPUT}
                pages={groups.flatMap(({ destinations }) => destinations)}
                onLeave={() => setOpen(false)}
              />
            </Suspense>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
