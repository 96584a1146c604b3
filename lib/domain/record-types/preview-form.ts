import { check } from "@/lib/model/conditions/check";
import { fieldsRead, readsRowAlone } from "@/lib/model/conditions/operands";
import type { FormDescription } from "@/lib/model/resources/form";
import { fieldsFor, type Field, type Resource } from "@/lib/model/resources/resource";
import { typingProblem } from "@/lib/model/resources/typed-value";
import { isRef } from "@/lib/model/resources/value";
import { boundOf, isDecimals } from "./field-types";

export interface PreviewForm {
  form: FormDescription;
  /** How many rules read more than the form holds, so that only a real save can run them. */
  untried: number;
}

/** The form for a new row of a draft. A rule or a setting that is half filled in is left out. */
export function previewForm(resource: Resource, resources: readonly Resource[], locale: string): PreviewForm {
  const fields = fieldsFor(resource, "create")
    .filter(({ type }) => type !== "data")
    .map((field) => finished(field, locale));
  const values = Object.fromEntries(fields.map((field) => [field.key, field.default ?? null]));
  const scope = { resource, resources: new Map(resources.map((each) => [each.key, each])) };
  const checked = resource.rules.flatMap((rule) => {
    const [when, require] = [rule.when ?? {}, rule.require].map((condition) => check(condition, scope).test);
    const message = rule.message || "This breaks a rule.";
    return when === undefined || require === undefined ? [] : [{ ...rule, when, require, message }];
  });
  const rules = checked.filter((rule) =>
    [rule.when, rule.require].every((test) => readsRowAlone(test) && fieldsRead(test).every((key) => key in values)),
  );
  return {
    form: { resource: resource.key, singular: resource.singular, fields, values, rules },
    untried: checked.length - rules.length,
  };
}

function finished(field: Field, locale: string): Field {
  const bound = boundOf(field);
  return {
    ...field,
    label: field.label || "Untitled",
    min: typingProblem(bound, field.min, locale) ? undefined : field.min,
    max: typingProblem(bound, field.max, locale) ? undefined : field.max,
    minLength: Number.isInteger(field.minLength) ? field.minLength : undefined,
    maxLength: Number.isInteger(field.maxLength) ? field.maxLength : undefined,
    decimals: field.decimals !== undefined && isDecimals(field.decimals) ? field.decimals : undefined,
    default: isRef(field.default) || typingProblem(field, field.default, locale) ? undefined : field.default,
  };
}
