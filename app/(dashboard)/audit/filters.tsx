"use client";

import clsx from "clsx";
import { type ReactNode, useState } from "react";
import { Picker } from "@/components/form/picker";
import { useListState } from "@/components/table/list-state";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { isDay } from "@/lib/domain/assignments/days";
import { field } from "@/lib/model/resources/built-in";
import { textsOf } from "@/lib/model/resources/value";
import type { FilterOffer } from "@/lib/tools/history/list-entries";
import { type AuditParams, FILTERS } from "@/lib/tools/history/params";

const PICKERS = [
  { name: "person", label: "Person", resource: "people", placeholder: "Anyone" },
  { name: "project", label: "Project", resource: "projects", placeholder: "Any project" },
] as const;

const DAYS = [
  { name: "from", label: "First day" },
  { name: "to", label: "Last day" },
] as const;

const CLEARED: AuditParams = Object.fromEntries(FILTERS.map((name) => [name, undefined]));

export function Filters({ offer }: { offer: FilterOffer }): ReactNode {
  const state = useListState();
  const filters: AuditParams = state.params;
  const show = (changed: AuditParams): void => state.change(changed, "replace");

  return (
    <div
      role="group"
      aria-label="Filters"
      className="mb-5 grid grid-cols-2 items-end gap-3 sm:grid-cols-3 xl:grid-cols-[repeat(5,minmax(0,1fr))_auto]"
    >
      {PICKERS.filter(({ name }) => offer[name]).map(({ name, label, resource, placeholder }) => (
        <Labelled key={name} label={label}>
          {(control) => (
            <Picker
              {...control}
              resource={resource}
              field={field("id", "reference", { label, to: resource })}
              placeholder={placeholder}
              existingOnly
              value={filters[name] ?? null}
              onChange={(value) => show({ [name]: textsOf(value)[0] })}
            />
          )}
        </Labelled>
      ))}
      {offer.days &&
        DAYS.map(({ name, label }) => (
          <Day key={name} label={label} day={filters[name] ?? ""} onChange={(day) => show({ [name]: day })} />
        ))}
      {offer.resources.length > 0 && (
        <Labelled label="Resource">
          {(control) => (
            <Select
              {...control}
              value={filters.resource ?? ""}
              onChange={({ target }) => show({ resource: target.value })}
            >
              <option value="">Anything</option>
              {offer.resources.map(({ value, label }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
          )}
        </Labelled>
      )}
      {/* It keeps its place while there is nothing to clear, so that the entries do not move. */}
      <Button
        variant="ghost"
        className={clsx("justify-self-start", !FILTERS.some((name) => filters[name]) && "invisible")}
        onClick={() => show(CLEARED)}
      >
        Clear filters
      </Button>
    </div>
  );
}

/** A year passes through 0002 and 0020 as it is typed. Those stay in the input, and filter nothing. */
function Day({ label, day, onChange }: { label: string; day: string; onChange: (day: string) => void }): ReactNode {
  const [typing, setTyping] = useState<string>();
  function change(value: string): void {
    const isUnfinished = value.startsWith("0");
    setTyping(isUnfinished ? value : undefined);
    if (!isUnfinished) onChange(value);
  }
  return (
    <Labelled label={label}>
      {(control) => (
        <Input
          {...control}
          type="date"
          max="9999-12-31"
          value={typing ?? (isDay(day) ? day : "")}
          onChange={({ target }) => change(target.value)}
          onBlur={() => setTyping(undefined)}
        />
      )}
    </Labelled>
  );
}
