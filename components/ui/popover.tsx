"use client";

import { Slot } from "radix-ui";
import { type ReactNode, useId, useRef, useState } from "react";
import type { PopoverContentProps } from "./popups";
import { PRELOADING, usePopups } from "./use-popups";

type PopoverProps = PopoverContentProps & {
  trigger: ReactNode;
  "aria-label": string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
};

/** `className` gives its width and padding. */
export function Popover({ trigger, open, onOpenChange, ...content }: PopoverProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLElement>(null);
  const [wasOpened, setOpened] = useState(false);
  const isOpen = open ?? wasOpened;
  const popups = usePopups(isOpen, () => setOpen(false));

  function setOpen(next: boolean): void {
    setOpened(next);
    onOpenChange?.(next);
  }

  return (
    <>
      <Slot.Root
        ref={button}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        onClick={(event) => event.defaultPrevented || setOpen(!isOpen)}
        {...PRELOADING}
      >
        {trigger}
      </Slot.Root>
      {popups && <popups.PopoverPopup id={id} open={isOpen} onOpenChange={setOpen} trigger={button} {...content} />}
    </>
  );
}
