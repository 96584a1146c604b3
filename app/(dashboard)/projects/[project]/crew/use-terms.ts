import { useState } from "react";
import { useLocale } from "@/components/form/use-locale";
import type { Terms } from "@/lib/crew/terms";
import { type Field, isSame, textsOf, type Value, type Values } from "@/lib/resources/resource";
import { typingProblem } from "@/lib/resources/typed-value";
import { valueSchema } from "@/lib/resources/value-schema";

type Errors = Record<string, string>;

export interface TermsForm {
  fields: Field[];
  values: Values;
  errors: Errors;
  isChanged: boolean;
  set: (key: string, value: Value) => void;
  /** Shows what is wrong so far: with every field, or with one that was just left. */
  check: (key?: string) => boolean;
  /** Shows the server's errors, and gives those that belong to no field here. */
  refuse: (errors: Errors) => string;
  /** Only what was changed, so that a time of day or a default is left alone. */
  changes: () => Terms;
}

const DAYS: Field[] = [
  { key: "from", label: "First day", type: "date" },
  { key: "until", label: "Last day", type: "date" },
];

/** The days and added fields of an assignment, as they are typed. */
export function useTerms(writable: readonly string[], added: readonly Field[], initial: Values): TermsForm {
  const fields = [...DAYS, ...added].filter(({ key }) => writable.includes(key));
  const [values, setValues] = useState(initial);
  const [errors, setErrors] = useState<Errors>({});
  const locale = useLocale();
  const changed = fields.filter(({ key }) => !isSame(values[key], initial[key]));

  function problemOf(field: Field): string | undefined {
    const value = values[field.key] ?? null;
    const [first, last] = [textsOf(values.from)[0], textsOf(values.until)[0]];
    const isBackwards = field.key === "until" && first && last && Date.parse(last) < Date.parse(first);
    return (
      typingProblem(field, value, locale) ??
      valueSchema(field).safeParse(value).error?.issues[0]?.message ??
      (isBackwards ? "The last day cannot be before the first." : undefined)
    );
  }

  return {
    fields,
    values,
    errors,
    isChanged: changed.length > 0,
    set: (key, value) => {
      setValues({ ...values, [key]: value });
      setErrors({ ...errors, [key]: "" });
    },
    check: (only) => {
      const found = fields.filter(({ key }) => !only || key === only).map((field) => [field.key, problemOf(field)]);
      const wrong = found.filter(([, problem]) => problem);
      setErrors({ ...(only && errors), ...Object.fromEntries(wrong) });
      return wrong.length === 0;
    },
    refuse: (refused) => {
      setErrors(refused);
      return Object.entries(refused)
        .flatMap(([key, message]) => (fields.some((field) => field.key === key) ? [] : message))
        .join(" ");
    },
    changes: () => {
      const { from, until, ...rest } = Object.fromEntries(changed.map(({ key }) => [key, values[key] ?? null]));
      const day = (value?: Value): string | null | undefined =>
        value ? String(value) : value === null ? null : undefined;
      return { firstDay: day(from), lastDay: day(until), values: rest };
    },
  };
}
