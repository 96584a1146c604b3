import { groupBy } from "@/lib/base/group-by";
import { isComplete, namesIn } from "@/lib/model/conditions/outline";
import { type Path, type Problem, REQUIRED } from "@/lib/model/problems/problem";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { withRelated, type Option } from "@/lib/model/resources/resource";
import { nameKey } from "@/lib/model/resources/same-names";
import { isRef } from "@/lib/model/resources/value";
import { limitsIn, optionsOf, resourceFrom } from "./draft";
import { takes } from "./field-types";

const NEEDS_VALUE = "A condition still needs a value.";

/** What is only half filled in. The server would refuse it too, but in the words of a workspace file. */
export function unfinished(draft: TypeDefinition, stored: TypeDefinition): Problem[] {
  const problems = mistyped(draft, stored, true);
  const fault = (path: Path, message: string): void => void problems.push({ path, message });
  for (const [key, field] of Object.entries(draft.fields ?? {})) {
    if (takes(field.type, "options") && optionsOf(field).length === 0)
      fault(["fields", key, "options"], "Add at least one option.");
    if (!isComplete(field.choices)) fault(["fields", key, "choices"], NEEDS_VALUE);
    if (takes(field.type, "via") && !field.via) fault(["fields", key, "via"], "Choose which rows it takes.");
    if (!isComplete(field.where)) fault(["fields", key, "where"], NEEDS_VALUE);
  }
  for (const [index, { when, require, message }] of (draft.rules ?? []).entries()) {
    if (!isComplete(when)) fault(["rules", index, "when"], NEEDS_VALUE);
    if (namesIn(require).length === 0) fault(["rules", index, "require"], "Say what must be true.");
    if (!isComplete(require)) fault(["rules", index, "require"], NEEDS_VALUE);
    if (!message.trim()) fault(["rules", index, "message"], "Say what to tell someone who breaks the rule.");
  }
  for (const { limit, path } of limitsIn(draft)) {
    if (!isComplete(limit.when)) fault([...path, "when"], NEEDS_VALUE);
  }
  for (const [action, { when }] of Object.entries(draft.effects ?? {})) {
    if (!isComplete(when)) fault(["effects", action, "when"], NEEDS_VALUE);
  }
  for (const [index, keys] of (draft.unique ?? []).entries()) {
    if (keys.length === 0) fault(["unique", index], "Choose at least one field.");
  }
  return problems;
}

/** The part of that which only typing can cause, so that it can be said at once without nagging. */
export function mistyped(draft: TypeDefinition, stored: TypeDefinition, needsName: boolean): Problem[] {
  const { label, fields } = draft;
  const problems = sameLabels(draft, stored);
  const fault = (path: Path, message: string): void => void problems.push({ path, message });
  if (needsName && label?.trim() === "") fault(["label"], REQUIRED);
  for (const [key, field] of Object.entries(fields ?? {})) {
    if (field.label?.trim() === "") fault(["fields", key, "label"], "Give the field a label.");
    if (optionsOf(field).some((option) => !option.label.trim()))
      fault(["fields", key, "options"], "Give each option a label.");
  }
  for (const { limit, path } of limitsIn(draft)) {
    if (isRef(limit.max) || (limit.max > 0 && (limit.sum || Number.isInteger(limit.max)))) continue;
    fault([...path, "max"], limit.sum ? "The limit is a number above 0." : "The limit is a whole number, from 1 up.");
  }
  return problems;
}

/** A workspace file can give two fields or options one label. Those stay, and the editor adds no more. */
function sameLabels(draft: TypeDefinition, stored: TypeDefinition): Problem[] {
  const fieldsOf = (type: TypeDefinition): Option[] =>
    withRelated(resourceFrom(type))
      .filter(({ added, write, type: kind }) => added || (!write && kind !== "data"))
      .map(({ key, label }) => ({ value: key, label }));
  const ofFields = newRepeats(fieldsOf(draft), fieldsOf(stored)).map(({ value, label }) => ({
    path: ["fields", value, "label"],
    message: `Another field is already called “${label.trim()}”.`,
  }));
  const ofOptions = Object.entries(draft.fields ?? {}).flatMap(([key, field]) =>
    newRepeats(optionsOf(field), optionsOf(stored.fields?.[key])).map(({ label }) => ({
      path: ["fields", key, "options"],
      message: `Two options are called “${label.trim()}”. Rename or remove one.`,
    })),
  );
  return [...ofFields, ...ofOptions];
}

/** Those that were added or relabelled, and whose label another has already. */
function newRepeats(now: readonly Option[], before: readonly Option[]): Option[] {
  const old = new Map(before.map(({ value, label }) => [value, nameKey(label)]));
  const isOld = ({ value, label }: Option): boolean => old.get(value) === nameKey(label);
  return [...groupBy(now, ({ label }) => nameKey(label))].flatMap(([name, same]) =>
    name === "" ? [] : same.filter((each) => !isOld(each)).slice(same.some(isOld) ? 0 : 1),
  );
}

/** The messages at or below a part of the type, or nothing. */
export function messageAt(problems: readonly Problem[], ...path: Path): string | undefined {
  const found = problems.filter((problem) => path.every((step, index) => problem.path[index] === step));
  return [...new Set(found.map(({ message }) => message))].join(" ") || undefined;
}
