import type { Problem } from "@/lib/model/problems/problem";
import { MAX_DECIMALS, type Field } from "@/lib/model/resources/resource";
import { isRef } from "@/lib/model/resources/value";
import { valueSchema } from "@/lib/model/resources/value-schema";
import { boundOf, isDecimals } from "./field-types";

/** A field's bounds and default, against each other. The editor checks this too, as one types. */
export function checkValues(field: Field): Problem[] {
  const { min, max, minLength = 0, maxLength = Infinity } = field;
  if (minLength > maxLength)
    return [{ path: ["maxLength"], message: "The most characters cannot be below the fewest." }];
  if (field.decimals !== undefined && !isDecimals(field.decimals))
    return [{ path: ["decimals"], message: `Give a whole number from 0 to ${MAX_DECIMALS}.` }];
  const bound = boundOf(field);
  const problems = (["min", "max", "default"] as const).flatMap((setting) => {
    if (field[setting] === undefined || isRef(field[setting])) return [];
    const { error } = valueSchema(setting === "default" ? field : bound).safeParse(field[setting]);
    return error?.issues[0] ? [{ path: [setting], message: error.issues[0].message }] : [];
  });
  if (problems.length > 0 || min === undefined || max === undefined) return problems;
  if (valueSchema({ ...bound, min }).safeParse(max).success) return [];
  return [{ path: ["max"], message: "The maximum cannot be below the minimum." }];
}
