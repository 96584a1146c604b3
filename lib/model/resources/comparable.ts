import { canonicalEmail } from "./email";
import { type Field, isText } from "./resource";
import { withoutMarks } from "./typed-text";
import type { Value } from "./value";

/** A key keeps its case, and an e-mail has a canonical form of its own. */
export function ignoresCase(field: Field): boolean {
  return isText(field) && field.type !== "email" && field.key !== "key";
}

/** A value as `unique` and `limit` compare it. `comparableText` in db/schema is its twin for texts. */
export function comparable(field: Field, value: Value = null): Value {
  if (typeof value !== "string") return value;
  if (field.type === "email") return canonicalEmail(value);
  return ignoresCase(field) ? withoutMarks(value.toLowerCase()).normalize() : value;
}
