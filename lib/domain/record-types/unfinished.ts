import { isComplete, namesIn } from "@/lib/model/conditions/outline";
import { type Path, type Problem, REQUIRED, under } from "@/lib/model/problems/problem";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { optionsOf } from "./draft";
import { takes } from "./field-types";

const NEEDS_VALUE = "A condition still needs a value.";

/** What is only half filled in. The server would refuse it too, but in the words of a workspace file. */
export function unfinished(draft: TypeDefinition): Problem[] {
  return [
    ...mistyped(draft, true),
    ...Object.entries(draft.fields ?? {}).flatMap(([key, field]) =>
      under(
        ["fields", key],
        [
          ...unless(
            !takes(field.type, "options") || optionsOf(field).length > 0,
            ["options"],
            "Add at least one option.",
          ),
          ...unless(isComplete(field.choices), ["choices"], NEEDS_VALUE),
        ],
      ),
    ),
    ...(draft.rules ?? []).flatMap(({ when, require, message }, index) =>
      under(
        ["rules", index],
        [
          ...unless(isComplete(when), ["when"], NEEDS_VALUE),
          ...unless(namesIn(require).length > 0, ["require"], "Say what must be true."),
          ...unless(isComplete(require), ["require"], NEEDS_VALUE),
          ...unless(message.trim(), ["message"], "Say what to tell someone who breaks the rule."),
        ],
      ),
    ),
    ...(draft.unique ?? []).flatMap((keys, index) =>
      unless(keys.length > 0, ["unique", index], "Choose at least one field."),
    ),
  ];
}

/** The part of that which only typing can cause, so that it can be said at once without nagging. */
export function mistyped({ label, fields, limit }: TypeDefinition, needsName: boolean): Problem[] {
  return [
    ...unless(!needsName || label?.trim() !== "", ["label"], REQUIRED),
    ...Object.entries(fields ?? {}).flatMap(([key, field]) =>
      under(
        ["fields", key],
        [
          ...unless(field.label?.trim() !== "", ["label"], "Give the field a label."),
          ...unless(
            optionsOf(field).every((option) => option.label.trim()),
            ["options"],
            "Give each option a label.",
          ),
        ],
      ),
    ),
    ...unless(
      !limit || (Number.isInteger(limit.max) && limit.max > 0),
      ["limit"],
      "The limit is a whole number, from 1 up.",
    ),
  ];
}

function unless(isDone: unknown, path: Path, message: string): Problem[] {
  return isDone ? [] : [{ path, message }];
}
