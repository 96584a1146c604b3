import { z } from "zod";
import { useLocale } from "@/components/form/use-locale";
import { DAYS } from "@/lib/domain/assignments/crew";
import type { Terms } from "@/lib/domain/assignments/terms";
import type { Field } from "@/lib/model/resources/resource";
import { typingProblem } from "@/lib/model/resources/typed-value";
import { isSame, textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { valueSchema } from "@/lib/model/resources/value-schema";

/** Looser than `Values`, whose recursion is too deep for react-hook-form's types. */
type TypedTerms = Record<string, unknown>;

export interface TermsPart {
  fields: Field[];
  initial: TypedTerms;
  schema: z.ZodType<TypedTerms, TypedTerms>;
  /** Only what was changed, so that a time of day or a default is left alone. */
  changes: (typed: TypedTerms) => Terms;
}

/** The days and added fields of an assignment, as the `terms` of a form. Without `stored` it is a new one. */
export function useTerms(writable: readonly string[], added: readonly Field[], stored?: Values): TermsPart {
  const locale = useLocale();
  const fields = [...DAYS, ...added].filter(({ key }) => writable.includes(key));
  const initial = Object.fromEntries(
    fields.map((field) => [field.key, (stored ? stored[field.key] : field.default) ?? null]),
  );

  function problemOf(field: Field, values: Values): string | undefined {
    const value = values[field.key] ?? null;
    const { from, until } = { ...stored, ...values };
    const [first, last] = [textsOf(from)[0], textsOf(until)[0]];
    const isBackwards = field.key === "until" && first && last && Date.parse(last) < Date.parse(first);
    return (
      typingProblem(field, value, locale) ??
      valueSchema(field).safeParse(value).error?.issues[0]?.message ??
      (isBackwards ? "The last day cannot be before the first." : undefined)
    );
  }

  return {
    fields,
    initial,
    schema: z.record(z.string(), z.unknown()).superRefine((typed, context) => {
      for (const field of fields) {
        const message = problemOf(field, typed as Values);
        if (message) context.addIssue({ code: "custom", path: [field.key], message });
      }
    }),
    changes: (typed) => {
      const changed = Object.entries(typed as Values).filter(([key, value]) => !isSame(value, initial[key]));
      const { from, until, ...values } = Object.fromEntries(changed);
      const day = (value?: Value): string | null | undefined =>
        value === undefined ? undefined : (textsOf(value)[0] ?? null);
      return { firstDay: day(from), lastDay: day(until), values };
    },
  };
}
