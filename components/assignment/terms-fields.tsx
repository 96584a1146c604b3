import type { ReactNode } from "react";
import { Controller } from "react-hook-form";
import { FieldInput } from "@/components/form/field-input";
import { useTimeZone } from "@/components/shell/time-zone";
import { Labelled } from "@/components/ui/labelled";
import { zoneName } from "@/lib/base/time/format";
import { isFile } from "@/lib/model/resources/resource";
import type { TermsPart } from "./use-terms";

export function TermsFields({ terms, titles }: { terms: TermsPart; titles?: Record<string, string> }): ReactNode {
  const zone = zoneName(useTimeZone());
  const hints = new Map([
    ["from", "Leave empty to start now."],
    ["until", `Access ends after this day, ${zone}. Leave empty for no end.`],
  ]);
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-x-3 gap-y-4 empty:hidden">
      {terms.fields.map((field) => (
        <Controller
          key={field.key}
          name={`terms.${field.key}`}
          rules={field.key === "from" ? { deps: "terms.until" } : undefined}
          render={({ field: { value, onChange, onBlur }, fieldState: { error } }) => (
            <Labelled
              label={field.label}
              required={field.required}
              hint={hints.get(field.key) ?? field.help}
              error={error?.message}
              className={isFile(field) ? "col-span-full" : undefined}
            >
              {(control) => (
                <FieldInput
                  {...control}
                  resource="assignments"
                  field={field}
                  titles={titles}
                  value={value}
                  onChange={onChange}
                  onBlur={onBlur}
                />
              )}
            </Labelled>
          )}
        />
      ))}
    </div>
  );
}
