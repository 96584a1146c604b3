import type { Clock } from "@/lib/model/conditions/evaluate";
import { parseValue } from "./parse-value";
import type { Field } from "./resource";
import { isRef, type Value, type Values } from "./value";

// A preset is a field's default, or a value that an effect sets.

/** The value that a preset stands for when this person acts. One that does not fit the field counts as empty. */
export function presetValue(field: Field, preset: Value, person: Values | null, clock: Clock): Value {
  const now = field.type === "date" ? clock.today : clock.now;
  const value = !isRef(preset) ? preset : preset.ref === "now" ? now : person?.[preset.ref.replace("actor.", "")];
  return parseValue(field, value ?? null).value ?? null;
}
