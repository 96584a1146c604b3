"use client";

import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Popover } from "@/components/ui/popover";
import { Segmented } from "@/components/ui/segmented";
import type { Field } from "@/lib/resources/resource";
import { useListState } from "./list-state";

interface DisplayOptionsProps {
  fields: readonly Pick<Field, "key" | "label">[];
  /** The field that titles a row, whose column is always there. */
  title: string | undefined;
  /** The columns and the sort that the server last used. */
  columns: readonly string[];
  sort: string | undefined;
  hasArchive: boolean;
}

const DIRECTIONS = [
  { value: "", label: "Ascending" },
  { value: "-", label: "Descending" },
] as const;

/** Sort and column choice. On a phone there are no column headers, so this is also where one sorts. */
export function DisplayOptions({ fields, title, hasArchive, ...served }: DisplayOptionsProps): ReactNode {
  const { params, change } = useListState();
  const sort = params.sort ?? served.sort ?? "";
  const direction = sort.startsWith("-") ? "-" : "";
  const sortKey = sort.slice(direction.length);
  const columns = params.columns?.split(",").filter(Boolean) ?? served.columns;

  function setColumn(key: string, isShown: boolean): void {
    const chosen = isShown ? [...columns, key] : columns.filter((each) => each !== key);
    // A lone comma tells "none" from "the default ones".
    change({ columns: chosen.join() || ",", cursor: params.cursor }, "replace");
  }

  return (
    <Popover
      aria-label="Display"
      align="end"
      className="grid w-72 gap-4 p-4"
      trigger={
        <Button>
          <SlidersHorizontal /> <span className="max-sm:sr-only">Display</span>
        </Button>
      }
    >
      <div className="grid justify-items-start gap-2">
        <Labelled label="Sort by" className="w-full">
          {(control) => (
            <Select
              {...control}
              value={sortKey}
              onChange={({ target }) => change({ sort: target.value && direction + target.value })}
            >
              <option value="">Default order</option>
              {fields.map(({ key, label }) => (
                <option key={key} value={key}>
                  {label}
                </option>
              ))}
            </Select>
          )}
        </Labelled>
        {sortKey && (
          <Segmented
            label="Direction"
            options={DIRECTIONS}
            value={direction}
            onChange={(to) => change({ sort: to + sortKey })}
          />
        )}
      </div>
      {hasArchive && (
        <Checkbox
          label="Include archived"
          checked={Boolean(params.archived)}
          onChange={({ target }) => change({ archived: target.checked ? "yes" : undefined })}
        />
      )}
      <fieldset className="min-w-0">
        <legend className="mb-1.5 font-medium">Columns</legend>
        <div className="grid grid-cols-2 gap-x-2 gap-y-0.5 wrap-anywhere">
          {fields
            .filter(({ key }) => key !== title)
            .map(({ key, label }) => (
              <Checkbox
                key={key}
                label={label}
                checked={columns.includes(key)}
                onChange={({ target }) => setColumn(key, target.checked)}
              />
            ))}
        </div>
      </fieldset>
      {(params.columns ?? params.sort) && (
        <Button onClick={() => change({ columns: undefined, sort: undefined })}>Reset sort and columns</Button>
      )}
    </Popover>
  );
}
