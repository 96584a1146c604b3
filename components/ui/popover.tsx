"use client";

import clsx from "clsx";
import { Popover as Primitive } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

export const FLOATING = "z-50 animate-appear rounded-lg bg-raised shadow-float outline-none";

/** For a row of a menu or of a list of choices, Radix's or cmdk's. */
export const FLOATING_ITEM = clsx(
  "flex min-h-9 cursor-pointer items-center gap-2 rounded-md px-2 py-1 outline-none select-none sm:min-h-8",
  "aria-disabled:cursor-default aria-disabled:text-muted data-highlighted:bg-hover data-[selected=true]:bg-hover",
);

type PopoverProps = ComponentProps<typeof Primitive.Content> & {
  trigger: ReactNode;
  "aria-label": string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
};

/** `className` gives its width and padding. */
export function Popover({ trigger, open, onOpenChange, className, ...content }: PopoverProps): ReactNode {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange} modal>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          align="start"
          sideOffset={6}
          collisionPadding={8}
          className={clsx(
            FLOATING,
            "max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto",
            className,
          )}
          {...content}
        />
      </Primitive.Portal>
    </Primitive.Root>
  );
}
