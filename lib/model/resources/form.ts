import type { Field } from "./resource";
import type { CheckedRule } from "./rules";
import type { Values } from "./value";

/** All that the browser is told to build a form. It holds nothing that is hidden from the person. */
export interface FormDescription {
  resource: string;
  singular: string;
  /** The row being edited, with the version that the form starts from. Absent for a new one. */
  row?: { id: string; version: number };
  /** The version of the type that the form was made from, if its resource has one. */
  typeVersion?: number;
  /** Only what the person may write. */
  fields: Field[];
  /** The stored values that they may see, or the starting values of a new row. */
  values: Values;
  /** The rules that can be run on those values alone. The server runs them all. */
  rules: CheckedRule[];
}
