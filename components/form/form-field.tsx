"use client";

import clsx from "clsx";
import { type ReactNode, useId } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Checkbox } from "@/components/ui/inputs";
import { Isolated } from "@/components/ui/isolated";
import { Labelled } from "@/components/ui/labelled";
import { zoneName } from "@/lib/base/time/format";
import type { Field } from "@/lib/model/resources/resource";
import { FieldInput, type FieldInputProps } from "./field-input";

type FormFieldProps = FieldInputProps & { error?: ReactNode; className?: string };

/** A field's input with its label, help and error. */
export function FormField({ error, className, ...input }: FormFieldProps): ReactNode {
  const { field } = input;
  const timeZone = useTimeZone();
  if (isTickBox(field)) return <TickBox {...input} error={error} className={className} />;
  return (
    <Labelled
      label={field.label}
      hint={
        field.isLastDay
          ? clsx(`Access ends after this day, ${zoneName(timeZone)}.`, field.help)
          : clsx(field.help, field.type === "dateTime" && `In ${zoneName(timeZone)}.`)
      }
      error={error}
      // A choice that starts with an answer cannot be left empty, so the mark would only be noise.
      required={field.required && !(field.type === "choice" && field.default !== undefined)}
      className={className}
    >
      {(control) => <FieldInput {...input} {...control} aria-required={field.required || undefined} />}
    </Labelled>
  );
}

/** Without a default, a yes or no can also be unanswered, which a box cannot show. */
export function isTickBox(field: Field): boolean {
  return field.type === "boolean" && typeof field.default === "boolean";
}

function TickBox({ field, value, onChange, error, className }: FormFieldProps): ReactNode {
  const id = useId();
  return (
    <div className={className}>
      <Checkbox
        label={<span className="font-medium">{field.label}</span>}
        className="w-fit"
        checked={value === true}
        onChange={(event) => onChange(event.target.checked)}
        aria-invalid={error ? true : undefined}
        aria-describedby={id}
      />
      <div id={id} className="pl-6 text-xs">
        {error && (
          <p role="alert" className="text-danger-ink">
            <Isolated>{error}</Isolated>
          </p>
        )}
        {field.help && <p className="text-muted">{field.help}</p>}
      </div>
    </div>
  );
}
