import { isComplete } from "@/lib/conditions/outline";
import type { TypeDefinition } from "@/lib/resources/describe";
import type { Path, Problem } from "@/lib/resources/problem";
import { REQUIRED } from "@/lib/resources/rules";
import { namesIn, optionsOf } from "./draft";
import { takes } from "./field-types";

const NEEDS_VALUE = "A condition still needs a value.";

/** What is only half filled in. The server would refuse it too, but in the words of a workspace file. */
export function unfinished(draft: TypeDefinition): Problem[] {
  const problems: Problem[] = [];
  const unless = (isDone: unknown, path: Path, message: string): void => {
    if (!isDone) problems.push({ path, message });
  };
  unless(draft.label?.trim() !== "", ["label"], REQUIRED);
  for (const [key, field] of Object.entries(draft.fields ?? {})) {
    const options = optionsOf(field);
    unless(field.label?.trim() !== "", ["fields", key, "label"], "Give the field a label.");
    unless(!takes(field.type, "options") || options.length > 0, ["fields", key, "options"], "Add at least one option.");
    unless(
      options.every(({ label }) => label.trim()),
      ["fields", key, "options"],
      "Give each option a label.",
    );
    unless(isComplete(field.choices), ["fields", key, "choices"], NEEDS_VALUE);
  }
  for (const [index, { when, require, message }] of (draft.rules ?? []).entries()) {
    unless(isComplete(when), ["rules", index, "when"], NEEDS_VALUE);
    unless(namesIn(require).length > 0, ["rules", index, "require"], "Say what must be true.");
    unless(isComplete(require), ["rules", index, "require"], NEEDS_VALUE);
    unless(message.trim(), ["rules", index, "message"], "Say what to tell someone who breaks the rule.");
  }
  for (const [index, keys] of (draft.unique ?? []).entries()) {
    unless(keys.length > 0, ["unique", index], "Choose at least one field.");
  }
  unless(
    !draft.limit || (Number.isInteger(draft.limit.max) && draft.limit.max > 0),
    ["limit"],
    "The limit is a whole number, from 1 up.",
  );
  return problems;
}

/** The messages at or below a part of the type, or nothing. */
export function messageAt(problems: readonly Problem[], ...path: Path): string | undefined {
  const found = problems.filter((problem) => path.every((step, index) => problem.path[index] === step));
  return [...new Set(found.map(({ message }) => message))].join(" ") || undefined;
}
