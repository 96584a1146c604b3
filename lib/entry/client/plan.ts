import { groupBy } from "@/lib/base/group-by";
import type { Comparison } from "@/lib/model/conditions/condition";
import { type Clock, compare } from "@/lib/model/conditions/evaluate";
import { holds, type Logic, mapLeaves } from "@/lib/model/conditions/logic";
import { operandsOf } from "@/lib/model/conditions/operands";
import { columnValue, nameIn } from "@/lib/model/resources/column-value";
import type { Field } from "@/lib/model/resources/resource";
import type { Value, Values } from "@/lib/model/resources/value";
import { readCondition } from "./read-condition";
import type { Carried, Plan, PlanData } from "./types";

type Columns = Record<string, unknown>;

/** A plan has the time worked in already. */
export const NO_CLOCK: Clock = { now: "", today: "" };

const CARRIED: Carried[] = ["id", "key", "project"];

export function planFrom(data: PlanData): Plan {
  const allowsRow = deciderOf(readCondition(data.rows, data.types));
  // Most fields share their condition, which is then decided once for a row.
  const groups = [...groupBy(Object.keys(data.fields), (key) => JSON.stringify(data.fields[key])).values()].map(
    (keys) => ({ keys, allows: deciderOf(readCondition(data.fields[keys[0] ?? ""], data.types)) }),
  );
  const byField = new Map(groups.flatMap(({ keys, allows }) => keys.map((key) => [key, allows])));

  return {
    ...data,
    can(row, field) {
      if (field === undefined) return allowsRow(row as Columns);
      const allows = byField.get(field);
      if (!allows) throw new Error(`The plan has no field “${field}”.`);
      return allowsRow(row as Columns) && allows(row as Columns);
    },
    mask(given) {
      const [row, masked]: [Columns, Columns] = [given as Columns, {}];
      if (!allowsRow(row)) return null;
      copy(CARRIED, row, masked);
      for (const { keys, allows } of groups) if (allows(row)) copy(keys, row, masked);
      return masked as never;
    },
  };
}

function copy(keys: readonly string[], from: Columns, to: Columns): void {
  for (const key of keys) {
    const value = from[key];
    if (value !== undefined) to[key] = value;
  }
}

/** A row, or a table, that has no `key` goes by its `id`. */
export function keyOfRow(row: object): unknown {
  return "key" in row ? row.key : (row as Columns).id;
}

type Leaf = Comparison | { kind: "listed"; key: string; values: ReadonlySet<Value | undefined> };

function deciderOf(test: Logic<Comparison>): (row: Columns) => boolean {
  if (typeof test === "boolean") return () => test;
  const fields = [...new Map(operandsOf(test, "row").map(({ field }) => [field.key, field])).values()];
  // A list may hold thousands of projects.
  const quick = mapLeaves<Comparison, Leaf>(test, (leaf) =>
    leaf.operator === "in" && leaf.left.from === "row" && leaf.right.from === "value"
      ? { kind: "listed", key: leaf.left.field.key, values: new Set(leaf.right.value as Value[]) }
      : leaf,
  );
  return (row) => {
    const values: Values = {};
    for (const field of fields) values[field.key] = valueIn(row, field);
    return holds(quick, (leaf) =>
      leaf.kind === "listed" ? leaf.values.has(values[leaf.key]) : compare(leaf, { values }, NO_CLOCK),
    );
  };
}

/** A column that was not selected must not count as empty, or a deny that reads it would miss. */
function valueIn(row: Columns, { key, type }: Field): Value {
  const given = key === "key" ? keyOfRow(row) : row[key];
  if (given === undefined) throw new Error(`The plan reads “${key}”, which the row lacks.`);
  const value = key === "key" && given !== null ? nameIn(given) : columnValue(type, given);
  if (value === undefined) throw new Error(`The row’s “${key}” is not a value that a ${type} field can hold.`);
  return value;
}
