import type { z } from "zod";
import { MAX_PROBLEMS, type Problem } from "@/lib/model/problems/problem";
import type { Field } from "./resource";
import { isEmpty, type Value } from "./value";
import { isStorable, UNSTORABLE, valueSchema } from "./value-schema";

const MAX_NESTING = 40;
/** In characters of JSON. Wording every fault of a longer value can take seconds, whereas finding the first is quick. */
const MAX_EXPLAINED = 50_000;
const TOO_LONG_TO_EXPLAIN = "Part of this does not have the right form. Send less of it to be told which.";

export type Parsed = { value: Value; problems?: undefined } | { value?: undefined; problems: Problem[] };

/** Reads one submitted value. The paths of its problems start at the field. A `data` field needs its `schema`. */
export function parseValue(
  field: Field,
  input: unknown,
  { stored, schema }: { stored?: Value; schema?: z.ZodType } = {},
): Parsed {
  // An address that is stored in an odd spelling and sent back as it is has not changed.
  if (field.type === "email" && stored && typeof input === "string" && input.trim().toLowerCase() === stored)
    return { value: stored };
  if (field.type !== "data") {
    const result = valueSchema(field).safeParse(input);
    return result.success ? { value: result.data } : failure(field, result.error.issues.slice(0, 1));
  }
  if (input === null || input === undefined) return { value: null };
  if (isDeeperThan(input, MAX_NESTING))
    return { problems: [{ path: [field.key], code: "bad-value", message: "This is nested too deeply." }] };
  if (!isStorable(input)) return { problems: [{ path: [field.key], code: "bad-value", message: UNSTORABLE }] };

  if (!schema) throw new Error(`The field “${field.key}” has no schema, so it cannot be written.`);
  if (JSON.stringify(input).length > MAX_EXPLAINED && !schema.validate(input))
    return { problems: [{ path: [field.key], code: "bad-value", message: TOO_LONG_TO_EXPLAIN }] };
  const result = schema.safeParse(input);
  if (!result.success) return failure(field, result.error.issues.slice(0, MAX_PROBLEMS));
  const value = result.data as Value;
  return { value: isEmpty(value) || JSON.stringify(value) === "{}" ? null : value };
}

function failure(field: Field, issues: readonly z.core.$ZodIssue[]): Parsed {
  const problems = issues.map((issue): Problem => ({
    code: "bad-value",
    path: [field.key, ...issue.path.filter((step) => typeof step !== "symbol")],
    message: (issue.code === "invalid_key" ? issue.issues[0]?.message : undefined) ?? issue.message,
  }));
  return { problems };
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}
