"use client";

import type { ReactNode } from "react";
import { FormField } from "@/components/form/form-field";
import { EmailInput } from "@/components/ui/email-input";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import type { Field, Values } from "@/lib/resources/resource";

interface ProfileInputsProps {
  fields: readonly Field[];
  values: Values;
  errorAt: (key: string) => string | undefined;
  onChange: (values: Values) => void;
}

/** What someone new says about themselves. Their name and e-mail are theirs, so the browser may fill those in. */
export function ProfileInputs({ fields, values, errorAt, onChange }: ProfileInputsProps): ReactNode {
  return fields.map((field) => {
    const { key, label } = field;
    if (field.added) {
      return (
        <FormField
          key={key}
          name={key}
          resource="people"
          field={field}
          value={key in values ? values[key] : field.default}
          error={errorAt(key)}
          onChange={(value) => onChange({ ...values, [key]: value })}
        />
      );
    }
    const Control = key === "email" ? EmailInput : Input;
    return (
      <Labelled key={key} label={label} required error={errorAt(key)}>
        {(control) => <Control {...control} name={key} autoComplete={key} />}
      </Labelled>
    );
  });
}

/** The values of these fields alone, since those of a role that was chosen before may linger. */
export function typedInto(fields: readonly Field[], values: Values, data: FormData): Values {
  return Object.fromEntries(
    fields.flatMap(({ key, added }) => {
      if (!added) return [[key, String(data.get(key))]];
      return key in values ? [[key, values[key] ?? null]] : [];
    }),
  );
}
