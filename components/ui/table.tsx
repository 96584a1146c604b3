import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { CARD } from "./section";

/** A table in a card, which scrolls sideways on its own where it is too wide. */
export function Table({ className, ...props }: ComponentProps<"table"> & { "aria-label": string }): ReactNode {
  return (
    <div className={clsx(CARD, "relative overflow-x-auto")}>
      <table className={clsx("w-full text-left [&_tbody_tr]:border-t", className)} {...props} />
    </div>
  );
}

export function HeaderCell({ className, ...props }: ComponentProps<"th">): ReactNode {
  return (
    <th
      scope="col"
      className={clsx("h-9 bg-sunken px-3 text-xs font-medium whitespace-nowrap text-muted", className)}
      {...props}
    />
  );
}

export function Cell({ className, ...props }: ComponentProps<"td">): ReactNode {
  return <td className={clsx("h-11 px-3 py-1.5", className)} {...props} />;
}
