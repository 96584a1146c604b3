"use client";

import { ListFilter as FilterIcon, Plus, X } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import { Popover } from "@/components/ui/popover";
import type { Condition } from "@/lib/model/conditions/condition";
import type { Resource } from "@/lib/model/resources/resource";
import { withLabelsApart } from "@/lib/model/resources/same-names";
import { isPicked, quickPicks, togglePick } from "@/lib/rows/listing/quick-filter";
import { useListState } from "./list-state";

const FilterDialog = dynamic(() => orRetry(async () => (await import("./filter-dialog")).FilterDialog), { ssr: false });
const ConditionSentence = dynamic(() =>
  orRetry(async () => (await import("@/components/condition/condition-sentence")).ConditionSentence),
);

interface ListFilterProps {
  resource: Resource;
  /** What the filter can reach through references. */
  linked?: Resource[];
  filter: Condition | undefined;
}

/** One click for the common case of one choice, and the condition builder for the rest. */
export function ListFilter({ resource, linked = [], filter }: ListFilterProps): ReactNode {
  const { change } = useListState();
  const [open, setOpen] = useState<"picks" | "builder" | null>(null);
  const button = useRef<HTMLButtonElement>(null);
  const vocabulary = { resource, resources: linked, use: "filter" } as const;
  const groups = withLabelsApart(resource.fields)
    .map((field) => ({ field, picks: withLabelsApart(quickPicks(field)) }))
    .filter(({ picks }) => picks.length > 0);

  function apply(condition: Condition = {}): void {
    change({ filter: Object.keys(condition).length > 0 ? JSON.stringify(condition) : undefined });
    close();
  }

  function close(): void {
    setOpen(null);
    // What had the focus is gone by then.
    requestAnimationFrame(() => button.current?.focus());
  }

  const trigger = (
    <Button ref={button} onClick={groups.length === 0 ? () => setOpen("builder") : undefined}>
      <FilterIcon /> Filter
    </Button>
  );
  return (
    <>
      {groups.length === 0 ? (
        trigger
      ) : (
        <Popover
          aria-label="Filter"
          className="w-80"
          trigger={trigger}
          open={open === "picks"}
          onOpenChange={(isOpen) => setOpen(isOpen ? "picks" : null)}
        >
          <div className="grid gap-3 p-3">
            {groups.map(({ field, picks }) => (
              <fieldset key={field.key} className="flex min-w-0 flex-wrap gap-1.5">
                <legend className="mb-1.5 text-xs font-medium text-muted">{field.label}</legend>
                {picks.map((pick, index) => (
                  <Button
                    key={index}
                    size="sm"
                    aria-pressed={isPicked(filter, field.key, pick)}
                    className="max-w-full font-normal aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
                    onClick={() => apply(togglePick(filter, field.key, pick))}
                  >
                    <span className="truncate">{pick.label}</span>
                  </Button>
                ))}
              </fieldset>
            ))}
          </div>
          <div className="sticky bottom-0 border-t bg-raised p-1.5">
            <Button variant="ghost" className="w-full justify-start" onClick={() => setOpen("builder")}>
              <Plus /> Filter by any field…
            </Button>
          </div>
        </Popover>
      )}
      {filter && (
        <div
          role="group"
          aria-label="Active filter"
          className="flex max-w-full items-center rounded-md bg-accent-soft text-accent-ink max-sm:order-last"
        >
          <button
            type="button"
            className="min-h-8 min-w-0 rounded-md py-1 pl-2.5 text-left wrap-anywhere"
            onClick={() => setOpen("builder")}
          >
            Where <ConditionSentence {...vocabulary} value={filter} />
          </button>
          <button
            type="button"
            aria-label="Clear filter"
            className="grid size-8 shrink-0 place-items-center rounded-md"
            onClick={() => apply()}
          >
            <X />
          </button>
        </div>
      )}
      {open === "builder" && <FilterDialog vocabulary={vocabulary} filter={filter} onApply={apply} onClose={close} />}
    </>
  );
}
