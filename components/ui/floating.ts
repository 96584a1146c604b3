import clsx from "clsx";

export const FLOATING = "z-50 animate-appear rounded-lg bg-raised shadow-float outline-none";

/** For a row of a menu or of a list of choices, Radix's or cmdk's. */
export const FLOATING_ITEM = clsx(
  "flex min-h-9 cursor-pointer items-center gap-2 rounded-md px-2 py-1 outline-none select-none sm:min-h-8",
  "aria-disabled:cursor-default aria-disabled:text-muted data-highlighted:bg-hover data-[selected=true]:bg-hover",
);
