import type { ReactNode } from "react";
import { FieldInput } from "@/components/form/field-input";
import { useTimeZone } from "@/components/shell/time-zone";
import { Labelled } from "@/components/ui/labelled";
import { zoneName } from "@/lib/time/format";
import type { TermsForm } from "./use-terms";

export function TermsFields({ terms, titles }: { terms: TermsForm; titles?: Record<string, string> }): ReactNode {
  const zone = zoneName(useTimeZone());
  const hints = new Map([
    ["from", "Empty starts now."],
    ["until", `Included, ${zone}. Empty has no end.`],
  ]);
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-x-3 gap-y-4 empty:hidden">
      {terms.fields.map((field) => (
        <Labelled
          key={field.key}
          label={field.label}
          required={field.required}
          hint={hints.get(field.key) ?? field.help}
          error={terms.errors[field.key]}
        >
          {(control) => (
            <FieldInput
              {...control}
              resource="assignments"
              field={field}
              titles={titles}
              value={terms.values[field.key]}
              onChange={(value) => terms.set(field.key, value)}
              onBlur={() => terms.check(field.key)}
            />
          )}
        </Labelled>
      ))}
    </div>
  );
}
