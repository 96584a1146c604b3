"use client";

import type { ReactNode } from "react";
import { DisplayPopover } from "@/components/table/display-popover";
import { useListState } from "@/components/table/list-state";
import { Segmented } from "@/components/ui/segmented";
import { chosenColumns, COLUMNS, OLDEST } from "@/lib/tools/history/params";

const ORDERS = [
  { value: "", label: "Newest first" },
  { value: OLDEST, label: "Oldest first" },
];

/** The log's order, and what shows beside each sentence. */
export function Display(): ReactNode {
  const { params, change } = useListState();
  return (
    <DisplayPopover legend="Show with each entry" columns={COLUMNS} shown={chosenColumns(params)}>
      <div>
        <Segmented label="Order" options={ORDERS} value={params.sort ?? ""} onChange={(sort) => change({ sort })} />
      </div>
    </DisplayPopover>
  );
}
