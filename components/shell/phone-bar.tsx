"use client";

import { Menu, X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type MouseEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import type { Navigation } from "@/lib/entry/dashboard/navigation";
import { CommandPalette } from "./command-palette";
import { Sidebar } from "./sidebar";

/** On a narrow screen the sidebar is a drawer behind this bar. */
export function PhoneBar({ navigation }: { navigation: Navigation }): ReactNode {
  const [open, setOpen] = useState(false);

  function closeAfterLink({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest("a")) setOpen(false);
  }

  return (
    <header className="sticky top-0 z-30 flex h-12 items-center gap-1 border-b bg-page px-2 lg:hidden">
      <Dialog.Root open={open} onOpenChange={setOpen}>
        <Dialog.Trigger asChild>
          <Button variant="ghost" size="icon" aria-label="Menu">
            <Menu />
          </Button>
        </Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="fixed inset-0 z-40 animate-appear bg-black/40" />
          <Dialog.Content
            aria-describedby={undefined}
            onClick={closeAfterLink}
            className="fixed inset-y-0 z-40 w-72 animate-appear bg-sunken shadow-float outline-none"
          >
            <Dialog.Title className="sr-only">Menu</Dialog.Title>
            <Sidebar navigation={navigation} />
            <Dialog.Close asChild>
              <Button variant="ghost" size="icon" aria-label="Close" className="absolute! top-2.5 right-2">
                <X />
              </Button>
            </Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <span className="min-w-0 flex-1 truncate font-semibold">{navigation.workspace}</span>
      <CommandPalette groups={navigation.groups} compact />
    </header>
  );
}
