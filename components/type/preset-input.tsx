import type { ReactNode } from "react";
import { FieldInput } from "@/components/form/field-input";
import { useLocale } from "@/components/form/use-locale";
import { useTimeZone } from "@/components/shell/time-zone";
import { Labelled } from "@/components/ui/labelled";
import { zoneName } from "@/lib/base/time/format";
import { presetRefs } from "@/lib/domain/record-types/offered-fields";
import { isFile, type Field, type Resource } from "@/lib/model/resources/resource";
import { typingProblem } from "@/lib/model/resources/typed-value";
import { isRef, type Value } from "@/lib/model/resources/value";
import { ChoiceSelect } from "./choice-select";

interface PresetInputProps {
  label: string;
  field: Field;
  resources: readonly Resource[];
  value: Value;
  error?: string;
  onChange: (value: Value) => void;
}

/** A default, or what an action sets: a fixed value, the present moment, or a field of the person acting. */
export function PresetInput({ label, field, resources, value, error, onChange }: PresetInputProps): ReactNode {
  const [locale, timeZone] = [useLocale(), useTimeZone()];
  const [refs, ref] = [presetRefs(field, resources), isRef(value) ? value.ref : undefined];
  const { key, type, currency, options } = field;
  const own: Field = { key, label, type, currency, options };
  const takesValue = !field.to && !isFile(field);
  const isTyped = takesValue && !ref;
  return (
    <Labelled
      label={label}
      hint={isTyped && type === "dateTime" && `In ${zoneName(timeZone)}.`}
      error={typingProblem(own, value, locale) ?? error}
    >
      {(control) => (
        <div className="grid gap-1.5">
          {(refs.length > 0 || !isTyped) && (
            <ChoiceSelect
              {...(isTyped ? { "aria-label": "Kind of value" } : control)}
              blank={takesValue ? "A fixed value" : "Empty"}
              options={refs}
              value={ref}
              onChange={(next) => onChange(next ? { ref: next } : null)}
            />
          )}
          {isTyped && <FieldInput {...control} resource="" field={own} value={value} onChange={onChange} />}
        </div>
      )}
    </Labelled>
  );
}
