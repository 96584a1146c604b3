"use client";

import { Plus, X } from "lucide-react";
import { type ReactNode, useId } from "react";
import { FieldInput } from "@/components/form/field-input";
import { Picker } from "@/components/form/picker";
import { useLocale } from "@/components/form/use-locale";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { zoneName } from "@/lib/base/time/format";
import { type Field, isText } from "@/lib/model/resources/resource";
import { typingProblem } from "@/lib/model/resources/typed-value";
import type { Value } from "@/lib/model/resources/value";

interface LiteralInputProps {
  field: Field;
  multiple: boolean;
  value: Value;
  onChange: (value: Value) => void;
}

/** The value, or the list of values, that a field is compared with. */
export function LiteralInput({ field, multiple, value, onChange }: LiteralInputProps): ReactNode {
  const control = { "aria-label": "Value", "aria-required": true, value, onChange } as const;
  if (field.to) {
    // Through the target's own `id`, any visible row is offered, and not only the field's present choices.
    return <Picker {...control} resource={field.to} field={{ ...field, key: "id" }} multiple={multiple} existingOnly />;
  }
  if (field.options) {
    return <FieldInput {...control} resource="" field={{ ...field, type: multiple ? "choices" : "choice" }} />;
  }
  if (!multiple) return <Typed label="Value" field={field} value={value} onChange={onChange} />;

  const items: readonly Value[] = Array.isArray(value) && value.length > 0 ? value : [null];
  return (
    <div className="grid gap-1.5">
      {items.map((item, index) => (
        <div key={index} className="flex items-start gap-1">
          <Typed
            label={`Value ${index + 1}`}
            field={field}
            value={item}
            onChange={(next) => onChange(items.with(index, next))}
          />
          {items.length > 1 && (
            <Button
              variant="ghost"
              size="icon"
              aria-label={`Remove value ${index + 1}`}
              onClick={() => onChange(items.toSpliced(index, 1))}
            >
              <X />
            </Button>
          )}
        </div>
      ))}
      <Button variant="ghost" size="sm" className="justify-self-start" onClick={() => onChange([...items, null])}>
        <Plus /> Add value
      </Button>
    </div>
  );
}

function Typed({ label, field, value, onChange }: Omit<LiteralInputProps, "multiple"> & { label: string }): ReactNode {
  const [noteId, timeZone] = [useId(), useTimeZone()];
  const problem = typingProblem(field, value, useLocale());
  const note = problem ?? (field.type === "dateTime" ? zoneName(timeZone) : undefined);
  return (
    <div className="grid min-w-0 flex-1 gap-1">
      <FieldInput
        aria-label={label}
        aria-required
        aria-invalid={problem ? true : undefined}
        aria-describedby={note && noteId}
        resource=""
        field={isText(field) ? { ...field, type: "text" } : field}
        value={value}
        onChange={onChange}
      />
      {note && (
        <p id={noteId} className={problem ? "text-xs text-danger-ink" : "text-xs text-muted"}>
          {note}
        </p>
      )}
    </div>
  );
}
