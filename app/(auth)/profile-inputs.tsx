"use client";

import type { ReactNode } from "react";
import { FormField } from "@/components/form/form-field";
import type { PlainForm } from "@/components/form/use-plain-form";
import { CheckedEmail } from "@/components/security/checked-email";
import { CheckedField } from "@/components/security/checked-field";
import { Input } from "@/components/ui/inputs";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";

interface ProfileInputsProps {
  form: PlainForm<unknown>;
  fields: readonly Field[];
  values: Values;
  onChange: (values: Values) => void;
}

/** What someone new says about themselves. Their name and e-mail are theirs, so the browser may fill those in. */
export function ProfileInputs({ form, fields, values, onChange }: ProfileInputsProps): ReactNode {
  const { errorAt, isPending } = form;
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
    const checked = { label, required: true, error: errorAt(key), isPending };
    if (key === "email") return <CheckedEmail key={key} {...checked} autoComplete="email" />;
    return (
      <CheckedField key={key} {...checked}>
        {(control) => <Input {...control} name={key} autoComplete={key} />}
      </CheckedField>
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
