"use client";

import type { ReactNode } from "react";
import { PausedSearch } from "@/components/ui/paused-search";
import { useListState } from "./list-state";

export function ListSearch({ label }: { label: string }): ReactNode {
  const { params, change } = useListState();
  const onSearch = (q: string): void => change({ q }, "replace");
  return (
    <div role="search" className="min-w-32 flex-1 sm:max-w-72">
      <PausedSearch label={label} value={params.q} onSearch={onSearch} />
    </div>
  );
}
