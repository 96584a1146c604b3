import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import type { Logic } from "./logic";

/** A condition as it is written and stored: `{ amount: { lte: 100 } }`. `check` turns it into a test. */
export type Condition = { readonly [key: string]: Value | undefined };

export const OPERATORS = ["eq", "ne", "lt", "lte", "gt", "gte", "in", "contains", "empty"] as const;

export type Operator = (typeof OPERATORS)[number];

export type FieldOperand = {
  from: "row" | "actor" | "source" | "assignment";
  field: Field;
  /** The reference of the row that leads to the field. */
  through?: Field;
};

export type Operand =
  | FieldOperand
  /** `bound` is the field of the actor, the source or the assignment that the value was taken from. */
  | { from: "value"; value: Value; bound?: string }
  | { from: "clock"; as: "now" | "today" };

export interface Comparison {
  kind: "comparison";
  operator: Operator;
  left: Operand;
  right: Operand;
}

/** One of the rows to which a reference, a list of references or a related list leads passes the test. */
export interface Some {
  kind: "some";
  field: Field;
  resource: Resource;
  test: Test;
}

/** The person acting may do this to a row that the reference names. Only the access engine can answer it. */
export interface Can {
  kind: "can";
  field: Field;
  resource: Resource;
  action: string;
}

export type TestLeaf = Comparison | Some | Can;

/** A condition whose names and types are known to be right, so that it cannot fail when it runs. */
export type Test = Logic<TestLeaf>;

export const LIMITS = { comparisons: 200, levels: 10, listValues: 1000, nestedSome: 2 };

/** The projects on which a person holds a role. Only `choices` can name it, and SQL answers it. */
export const CREW_OF: Field = {
  key: "_crewOf",
  label: "Their projects",
  type: "references",
  to: "projects",
  write: "never",
};

export function operatorsFor({ type }: Field): Operator[] {
  switch (type) {
    case "data":
    case "file":
    case "image":
      return ["empty"];
    case "choices":
    case "references":
      return ["contains", "empty"];
    case "boolean":
    case "choice":
    case "reference":
      return ["eq", "ne", "in", "empty"];
    case "number":
    case "money":
    case "date":
    case "dateTime":
      return ["eq", "ne", "lt", "lte", "gt", "gte", "in", "empty"];
    default:
      return ["eq", "ne", "contains", "in", "empty"];
  }
}
