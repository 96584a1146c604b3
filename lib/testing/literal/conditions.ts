import type { Condition } from "@/lib/model/conditions/condition";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { rowOf, rowsOf, type Snapshot } from "./snapshot";

export interface Situation {
  snapshot: Snapshot;
  actor: Values | null;
  resource: string;
  row: Values;
  /** The assignment that gives the role whose condition this is. */
  assignment?: Values;
  can?: (action: string, resource: string, row: Values) => boolean;
}

/** Reads a condition as it is written, with none of the engine's code. The workspace's time zone is taken to be UTC. */
export function isMet(condition: Condition | undefined, situation: Situation): boolean {
  return Object.entries(condition ?? {}).every(([name, body]) => {
    if (name === "not") return !isMet(body as Condition, situation);
    if (name === "all") return (body as Condition[]).every((part) => isMet(part, situation));
    if (name === "any") return (body as Condition[]).some((part) => isMet(part, situation));
    const { field, value } = lookUp(name, situation);
    const resource = field?.to ?? "";
    const others = (): Values[] =>
      textsOf(value)
        .map((id) => rowOf(situation.snapshot, resource, id))
        .filter((row) => row !== undefined);
    return Object.entries(body as Values).every(([operator, right]) => {
      if (operator === "can") return others().some((row) => situation.can?.(String(right), resource, row));
      if (operator === "some")
        return others().some((row) => isMet(right as Condition, { ...situation, resource, row }));
      return compares(value, operator, meaning(right, field, situation));
    });
  });
}

function lookUp(name: string, situation: Situation): { field?: Field; value: Value } {
  const { snapshot, actor, resource, row } = situation;
  const [first = "", second] = name.split(".");
  if (first === "actor") return lookUp(second ?? "", { ...situation, resource: "people", row: actor ?? {} });
  if (first === "assignment")
    return lookUp(second ?? "", { ...situation, resource: "assignments", row: situation.assignment ?? {} });

  const related = snapshot.resources.get(resource)?.related?.find(({ key }) => key === first);
  if (related) {
    const pointing = rowsOf(snapshot, related.to ?? "").filter((other) =>
      [other[related.via ?? ""]].flat().includes(row.id),
    );
    return { field: related, value: row.id ? pointing.map(({ id }) => id ?? null) : [] };
  }

  const field = snapshot.resources.get(resource)?.fields.find(({ key }) => key === first);
  if (second === undefined) return { field, value: row[first] ?? null };
  const to = field?.to ?? "";
  return lookUp(second, { ...situation, resource: to, row: rowOf(snapshot, to, row[first]) ?? {} });
}

function meaning(right: Value, field: Field | undefined, situation: Situation): Value {
  const { snapshot } = situation;
  if (Array.isArray(right)) return right.map((item: Value) => meaning(item, field, situation));
  if (typeof right === "string" && field?.to) return rowOf(snapshot, field.to, right)?.id ?? right;
  if (typeof right !== "object") return right;
  const { ref } = right as { ref: string };
  if (ref === "now") return field?.type === "date" ? snapshot.now.slice(0, 10) : snapshot.now;
  return lookUp(ref, situation).value;
}

function compares(left: Value, operator: string, right: Value): boolean {
  if (operator === "empty") return right === (left === null);
  if (operator === "ne") return !compares(left, "eq", right);
  if (left === null || right === null) return false;
  if (operator === "in") return (right as Value[]).includes(left);
  if (operator === "contains" && Array.isArray(left)) return left.includes(right);
  if (operator === "contains") return String(left).toLowerCase().includes(String(right).toLowerCase());
  const order = left === right ? "eq" : left < right ? "lt" : "gt";
  return operator === "lte" ? order !== "gt" : operator === "gte" ? order !== "lt" : operator === order;
}
