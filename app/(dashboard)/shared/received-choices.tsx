"use client";

import type { ReactNode } from "react";
import { useListState } from "@/components/table/list-state";
import { Select } from "@/components/ui/inputs";
import type { Resource } from "@/lib/model/resources/resource";

/** Which kind of row the list shows, and in what order. */
export function ReceivedChoices({ kinds }: { kinds: readonly Pick<Resource, "key" | "label">[] }): ReactNode {
  const { params, change } = useListState();
  return (
    <div className="flex min-w-0 gap-2 max-sm:w-full max-sm:*:flex-1">
      {(kinds.length > 1 || params.filter) && (
        <Select
          aria-label="Kind"
          value={params.filter ?? ""}
          onChange={({ target }) => change({ filter: target.value })}
        >
          <option value="">Every kind</option>
          {kinds.map(({ key, label }) => (
            <option key={key} value={JSON.stringify({ resource: { eq: key } })}>
              {label}
            </option>
          ))}
        </Select>
      )}
      <Select aria-label="Sort by" value={params.sort ?? ""} onChange={({ target }) => change({ sort: target.value })}>
        <option value="">Newest first</option>
        <option value="until">Ending soonest</option>
      </Select>
    </div>
  );
}
