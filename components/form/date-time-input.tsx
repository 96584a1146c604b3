"use client";

import type { ReactNode } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Segmented } from "@/components/ui/segmented";
import { wallTime } from "@/lib/base/time/format";
import { momentsAt } from "@/lib/base/time/readings";
import { CalendarInput } from "./calendar-input";
import type { ValueControl } from "./control";

/** A moment, typed on the workspace's wall clock whatever the browser's zone is. */
export function DateTimeInput({ value, onChange, ...control }: ValueControl): ReactNode {
  const timeZone = useTimeZone();
  const given = typeof value === "string" ? value : "";
  const isMoment = /(Z|[+-]\d\d:\d\d)$/.test(given);
  const text = isMoment ? wallTime(given, timeZone) : given;
  const [first, second] = isMoment ? momentsAt(text, timeZone) : [];

  return (
    <div className="grid min-w-0 justify-items-start gap-1.5">
      <CalendarInput
        {...control}
        type="datetime-local"
        text={text}
        onText={(next) => onChange(momentsAt(next, timeZone)[0] ?? (next || null))}
      />
      {first && second && (
        <Segmented
          label="The clocks show this time twice on that day"
          options={[
            { value: first, label: "Before clocks go back" },
            { value: second, label: "After" },
          ]}
          value={Date.parse(given) < Date.parse(second) ? first : second}
          onChange={onChange}
        />
      )}
    </div>
  );
}
