"use client";

import dynamic from "next/dynamic";
import { type ReactElement, type ReactNode, useState } from "react";
import { Input, Select, Textarea } from "@/components/ui/inputs";
import { orRetry } from "@/components/ui/or-retry";
import type { Field, Option } from "@/lib/model/resources/resource";
import { withLabelsApart } from "@/lib/model/resources/same-names";
import type { Values } from "@/lib/model/resources/value";
import type { Titles } from "@/lib/model/resources/value-words";
import { CalendarInput } from "./calendar-input";
import type { Control, ValueControl } from "./control";
import { DateTimeInput } from "./date-time-input";
import { FileInput } from "./file-input";
import { NumberInput } from "./number-input";
import { OptionsInput } from "./options-input";
import { Picker } from "./picker";

const LastDayInput = dynamic(() => orRetry(async () => (await import("./last-day-input")).LastDayInput));

export type FieldInputProps = ValueControl & {
  /** The key of the resource that has the field. A reference's choices are asked for under it. */
  resource: string;
  field: Field;
  /** For a reference: the form's other values, and the titles that the page has already. */
  values?: Values;
  titles?: Titles;
  existingOnly?: boolean;
};

const YES_OR_NO = [
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

/** The input for one field of any type. What it cannot read comes out as text, which `typingProblem` explains. */
export function FieldInput({
  resource,
  field,
  values,
  titles,
  existingOnly,
  ...input
}: FieldInputProps): ReactElement | null {
  const { value, onChange, ...control } = input;
  const text = String(value ?? "");
  const onText = (next: string): void => onChange(next || null);

  // A one-line input would glue the lines of a text that has several. The box then stays, so that it keeps the focus.
  const [hasLines, setHasLines] = useState(false);
  if (!hasLines && /[\n\r]/.test(text)) setHasLines(true);
  const type = hasLines && field.type === "text" ? "longText" : field.type;

  switch (type) {
    case "text":
    case "email":
    case "phone":
    case "url":
      return (
        <Input
          {...control}
          // `type="email"` would rewrite a domain in another script.
          inputMode={type === "phone" ? "tel" : type}
          autoComplete="off"
          {...(field.type !== "text" && { autoCapitalize: "none", spellCheck: false })}
          value={text}
          onChange={(event) => onText(event.target.value)}
        />
      );
    case "longText":
      return <Textarea {...control} value={text} onChange={(event) => onText(event.target.value)} />;
    case "number":
    case "money":
      return <NumberInput {...input} field={field} />;
    case "boolean":
      return (
        <OneOf
          {...control}
          options={YES_OR_NO}
          text={text}
          onText={(next) => onChange(next ? next === "true" : null)}
        />
      );
    case "date":
      return <CalendarInput {...control} type="date" text={text} onText={onText} />;
    case "dateTime":
      return field.isLastDay ? <LastDayInput {...input} /> : <DateTimeInput {...input} />;
    case "choice":
      return <OneOf {...control} options={withLabelsApart(field.options ?? [])} text={text} onText={onText} />;
    case "choices":
      return <OptionsInput {...input} field={field} />;
    case "reference":
    case "references":
      return (
        <Picker
          {...input}
          resource={resource}
          field={field}
          values={values}
          titles={titles}
          existingOnly={existingOnly}
        />
      );
    case "file":
    case "image":
      return <FileInput {...input} resource={resource} field={field} />;
    case "data":
      return null;
  }
}

type OneOfProps = Control & { options: readonly Option[]; text: string; onText: (text: string) => void };

function OneOf({ options, text, onText, ...control }: OneOfProps): ReactNode {
  const isRequired = control["aria-required"];
  return (
    <Select {...control} value={text} onChange={(event) => onText(event.target.value)}>
      {(!isRequired || text === "") && <option value="">{isRequired ? "Choose…" : "Not set"}</option>}
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  );
}
