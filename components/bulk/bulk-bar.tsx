"use client";

import clsx from "clsx";
import { type LucideIcon, Pencil, Trash2, UserMinus, UserPlus, UserX, X } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import type { BulkKind, BulkOffer } from "@/lib/rows/listing/bulk-offer";
import type { ListSource } from "@/lib/rows/listing/params";
import type { OfferedAction } from "@/lib/rows/offered-actions";
import { NOTHING, useSelection } from "./selection";
import { wordsOf } from "./wording";

const BulkDialog = dynamic(() => orRetry(async () => (await import("./bulk-dialog")).BulkDialog), { ssr: false });

const ICONS: Record<BulkKind, LucideIcon> = {
  edit: Pencil,
  give: UserPlus,
  end: UserMinus,
  deactivate: UserX,
  delete: Trash2,
};

export interface BulkBarProps {
  offer: BulkOffer;
  list: ListSource;
  /** What the selected rows are called. */
  nouns: [one: string, many: string];
  /** How many of the matches can be selected. Null where there are more than the page shows or can count. */
  all: number | null;
}

/** Floats at the foot of a list while rows are selected. */
export function BulkBar({ all, ...props }: BulkBarProps): ReactNode {
  const { selection, shown, has, set, replace } = useSelection();
  const [open, setOpen] = useState<BulkKind | OfferedAction>();
  const total = all ?? undefined;
  const count = "ids" in selection ? selection.ids.length : total && total - selection.allBut.length;
  const figure = (number: number): string => number.toLocaleString("en");
  const but = "allBut" in selection && selection.allBut.length > 0 ? ` but ${figure(selection.allBut.length)}` : "";
  const status = count === undefined ? `All matches${but} selected` : `${figure(count)} selected`;

  function clear(): void {
    replace(NOTHING);
    // The bar goes, and the focus would go with it.
    const first = [...document.querySelectorAll<HTMLElement>("[data-select]")].find((box) => box.offsetParent);
    setTimeout(() => first?.focus({ preventScroll: true }));
  }

  const wider = !shown.every(has)
    ? { label: `Select the ${figure(shown.length)} shown`, onClick: () => set(shown, true) }
    : "ids" in selection && (total === undefined || total > selection.ids.length)
      ? {
          label: total === undefined ? "Select all matches" : `Select all ${figure(total)} matches`,
          onClick: () => replace({ allBut: [] }),
        }
      : { label: "Select none", onClick: clear };

  return (
    <>
      <p aria-live="polite" className="sr-only">
        {count !== 0 && `${status}. Enter goes to the actions.`}
      </p>
      {count !== 0 && (
        <section
          aria-label="Selection"
          data-save-bar
          onKeyDown={({ key }) => key === "Escape" && clear()}
          // Without the negative margin the page's scroll padding makes it jump whenever a button here takes the focus.
          className="sticky bottom-3 z-20 mx-auto mt-3 flex max-w-full animate-appear flex-wrap items-center gap-x-3 gap-y-1.5 rounded-xl bg-raised p-2 pl-3.5 shadow-float max-sm:w-full max-sm:pl-2 sm:bottom-5 sm:w-fit [&_button]:-scroll-mb-20"
        >
          <span className="font-medium tabular-nums max-sm:pl-1.5">{status}</span>
          <button type="button" className="h-8 text-accent-ink hover:underline" onClick={wider.onClick}>
            {wider.label}
          </button>
          <div data-bulk-actions className="flex flex-wrap gap-1.5 max-sm:order-last max-sm:w-full max-sm:*:grow">
            {props.offer.actions.map((action) => (
              <Button key={action.key} onClick={() => setOpen(action)}>
                {action.label}
              </Button>
            ))}
            {props.offer.kinds.map((kind) => {
              const Icon = ICONS[kind];
              return (
                <Button
                  key={kind}
                  className={clsx(kind === "delete" && "text-danger-ink")}
                  onClick={() => setOpen(kind)}
                >
                  <Icon className="max-sm:hidden" /> {wordsOf(kind, props.list.resource).button}
                </Button>
              );
            })}
          </div>
          <Button
            variant="ghost"
            size="icon"
            aria-label="Clear the selection"
            className="ml-auto sm:-ml-1.5"
            onClick={clear}
          >
            <X />
          </Button>
        </section>
      )}
      {open && (
        <BulkDialog
          {...props}
          chosen={open}
          selection={selection}
          count={count}
          onClose={(isDone) => {
            setOpen(undefined);
            if (isDone) clear();
          }}
        />
      )}
    </>
  );
}
