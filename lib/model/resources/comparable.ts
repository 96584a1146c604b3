import { canonicalEmail } from "./email";
import { type Field, isText, type Value } from "./resource";

/** Joiners and variation selectors are not among them, since they change how Persian or an emoji reads. */
const INVISIBLE_MARKS = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;

/** A key keeps its case, and an e-mail has a canonical form of its own. */
export function ignoresCase(field: Field): boolean {
  return isText(field) && field.type !== "email" && field.key !== "key";
}

/** A value as `unique` and `limit` compare it. `comparableText` in db/schema is its twin for texts. */
export function comparable(field: Field, value: Value = null): Value {
  if (typeof value !== "string") return value;
  if (field.type === "email") return canonicalEmail(value);
  return ignoresCase(field) ? value.toLowerCase().replace(INVISIBLE_MARKS, "").normalize() : value;
}
