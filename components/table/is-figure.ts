import type { Field } from "@/lib/model/resources/resource";

/** A column of figures is set to the right. */
export function isFigure({ type }: Field): boolean {
  return type === "number" || type === "money";
}
