import type { FormDescription } from "./form";
import type { Field } from "./resource";
import { isSame, type Value, type Values } from "./value";

/** What a form sends: those edits of its fields that differ from what it started with. */
export function changesOf({ fields, values }: FormDescription, edits: Values): Values {
  const edited = Object.entries(edits).filter(([key]) => fields.some((field) => field.key === key));
  return Object.fromEntries(edited.filter(([key, value]) => !isSame(value, values[key])));
}

/** The fields that this person and someone else have both changed, to different values. */
export function conflictsOf(form: FormDescription, edits: Values, current: Values): Field[] {
  const changes = changesOf(form, edits);
  return form.fields.filter(
    ({ key }) =>
      Object.hasOwn(changes, key) &&
      Object.hasOwn(current, key) &&
      !isSame(current[key], form.values[key]) &&
      !isSame(current[key], changes[key]),
  );
}

export interface FieldChange {
  field: Field;
  /** Absent if the field was hidden then. */
  before?: Value;
  after: Value;
}

/** What someone else has changed in a row since this person saw it. Every save moves the version and the time. */
export function changedMeanwhile(fields: readonly Field[], seen: Values, current: Values): FieldChange[] {
  return fields
    .filter(({ key, type }) => type !== "data" && key !== "version" && key !== "updatedAt")
    .filter(({ key }) => Object.hasOwn(current, key))
    .map((field) => ({
      field,
      before: Object.hasOwn(seen, field.key) ? seen[field.key] : undefined,
      after: current[field.key] ?? null,
    }))
    .filter(({ before, after }) => !isSame(before ?? null, after));
}
