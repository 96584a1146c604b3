import { useEffect, useRef, useState } from "react";
import type { patternMismatch } from "@/lib/model/resources/pattern";
import { type FieldErrors, type ResolverResult, useForm, useWatch } from "react-hook-form";
import { useTimeZone } from "@/components/shell/time-zone";
import { clockAt } from "@/lib/model/conditions/evaluate";
import type { Path, Problem } from "@/lib/model/problems/problem";
import type { checkForm } from "@/lib/model/resources/check-form";
import type { FormDescription } from "@/lib/model/resources/form";
import { UNFINISHED } from "@/lib/model/resources/typed-value";
import type { Value, Values } from "@/lib/model/resources/value";
import { useLocale } from "./use-locale";

/** Messages by the key of their field. */
export type Errors = ReadonlyMap<string, string>;

/** The key of the errors that belong to no field of the form. */
export const WHOLE_FORM = "";

/** How long typing must pause before a new error appears. One that is mended goes at once. */
const PAUSE = 500;

/** react-hook-form reserves names such as `root` and `constructor`, which a field may have. */
const PREFIX = "field_";

type State = Record<string, unknown>;

export interface Edits {
  /** What was typed, by field. A field that was not touched is absent. */
  edits: Values;
  errors: Errors;
  isSubmitting: boolean;
  submitCount: number;
  edit: (key: string, value: Value) => void;
  leave: (key: string) => void;
  /** Whether the pointer is on the submit button, which a new error would move away from under it. */
  aim: (isAiming: boolean) => void;
  replace: (edits: Values) => void;
  submit: (onValid: () => Promise<void>) => Promise<void>;
}

/** What a person has typed into a form, and what is wrong with it. */
export function useEdits(form: FormDescription): Edits {
  const context = { form, locale: useLocale(), timeZone: useTimeZone() };
  const { control, formState, setValue, trigger, reset, handleSubmit } = useForm<State, Context>({ context, resolver });
  const { isSubmitting } = formState;
  // react-hook-form does not count a submit during which the form is reset, as it is after a stale save.
  const [submitCount, setSubmitCount] = useState(0);
  const edits = unprefixed(useWatch({ control })) as Values;
  const [typing, setTyping] = useState<{ shown: string[] }>();
  const [focused, setFocused] = useState<string>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => void loadCheck(), []);

  const found = Object.entries(unprefixed(formState.errors)).filter(([key, error]) => {
    if (typing && !typing.shown.includes(key)) return false;
    if (key === focused && edits[key] === UNFINISHED) return false;
    if (error?.type === "still-uploading" && submitCount === 0) return false;
    return error?.type !== "required" || submitCount > 0 || Object.hasOwn(edits, key);
  });
  const errors = new Map(found.map(([key, error]) => [key, String(error?.message)]));

  return {
    edits,
    errors,
    isSubmitting,
    submitCount,
    edit(key, value) {
      setValue(PREFIX + key, value);
      // A rule can put the error of one field on another, so the whole form is checked.
      void trigger();
      setFocused(key);
      setTyping({ shown: [...errors.keys()] });
      clearTimeout(timer.current);
      timer.current = setTimeout(() => setTyping(undefined), PAUSE);
    },
    leave: (key) => setFocused((current) => (current === key ? undefined : current)),
    aim(isAiming) {
      clearTimeout(timer.current);
      if (!isAiming) setTyping(undefined);
    },
    replace: (next) => reset(prefixed(next)),
    async submit(onValid) {
      setTyping(undefined);
      setFocused(undefined);
      await handleSubmit(onValid)();
      setSubmitCount((count) => count + 1);
    },
  };
}

/** Each problem at its field, or on the whole form if the form does not hold that field. */
export function errorsOf(form: FormDescription, problems: readonly Problem[]): Errors {
  const errors = new Map<string, Set<string>>();
  for (const { path, message } of problems) {
    const key = errorKeyOf(form, path);
    errors.set(key, (errors.get(key) ?? new Set<string>()).add(message));
  }
  return new Map([...errors].map(([key, messages]) => [key, [...messages].join(" ")]));
}

export function errorKeyOf({ fields }: FormDescription, path: Path): string {
  return fields.find((field) => field.key === path[0])?.key ?? WHOLE_FORM;
}

interface Context {
  form: FormDescription;
  locale: string;
  timeZone: string;
}

async function resolver(state: State, context: Context | undefined): Promise<ResolverResult<State>> {
  const check = await loadCheck();
  if (!check || !context) return { values: state, errors: {} };
  const { form, locale, timeZone } = context;
  const mismatch = form.fields.some(({ pattern }) => pattern) ? await loadPatterns() : undefined;
  const problems = check(form, unprefixed(state) as Values, locale, clockAt(new Date(), timeZone), mismatch);
  if (problems.length === 0) return { values: state, errors: {} };
  const codeAt = (key: string): string => problems.find(({ path }) => path[0] === key)?.code ?? "rule";
  const errors = [...errorsOf(form, problems)].map(([key, message]) => [key, { type: codeAt(key), message }]);
  return { values: {}, errors: prefixed(Object.fromEntries(errors)) as FieldErrors<State> };
}

/** zod is a large part of a page, so it follows the form. If it cannot be fetched, the server alone checks. */
function loadCheck(): Promise<typeof checkForm | undefined> {
  return import("@/lib/model/resources/check-form").then(
    (loaded) => loaded.checkForm,
    () => undefined,
  );
}

/** The engine for patterns is larger still, so only a form with a pattern fetches it. */
function loadPatterns(): Promise<typeof patternMismatch | undefined> {
  return import("@/lib/model/resources/pattern").then(
    (loaded) => loaded.patternMismatch,
    () => undefined,
  );
}

function prefixed<Item>(record: Record<string, Item>): Record<string, Item> {
  return Object.fromEntries(Object.entries(record).map(([key, item]) => [PREFIX + key, item]));
}

function unprefixed<Item>(record: Record<string, Item>): Record<string, Item> {
  return Object.fromEntries(Object.entries(record).map(([name, item]) => [name.slice(PREFIX.length), item]));
}
