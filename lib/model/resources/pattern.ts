import { RE2JS } from "re2js";
import type { Field } from "./resource";
import type { Value } from "./value";

// The engine takes linear time whatever the pattern. It is large, so a page imports this file only when it needs to.

const compiled = new WeakMap<Field, RE2JS>();

/** Why a pattern cannot be used, if it cannot. */
export function faultOfPattern(pattern: string): string | undefined {
  try {
    RE2JS.compile(pattern);
    return undefined;
  } catch (error) {
    const cause = (error as Error).message.replace("error parsing regexp: ", "");
    const advice = /\(\?<?[=!]|\\[1-9k]/.test(pattern)
      ? " It cannot look ahead or behind, or refer back to a group."
      : "";
    return `This pattern is not valid (${cause}).${advice}`;
  }
}

/** What to tell someone whose value does not match its field's pattern from start to end. */
export function patternMismatch(field: Field, value: Value | undefined): string | undefined {
  if (field.pattern === undefined || typeof value !== "string") return undefined;
  const pattern = compiled.get(field) ?? RE2JS.compile(field.pattern);
  compiled.set(field, pattern);
  return pattern.matches(value) ? undefined : (field.patternHelp ?? "This does not have the right form.");
}
