import { sql } from "drizzle-orm";
import { NIL } from "uuid";
import { newRow } from "@/lib/access/new-row";
import { resourceOf } from "@/lib/access/policy";
import type { Leaf, Predicate } from "@/lib/access/predicate";
import type { Comparison, Operand, Operator } from "@/lib/model/conditions/condition";
import { apply, compare, read } from "@/lib/model/conditions/evaluate";
import { leaves, mapLeaves, not } from "@/lib/model/conditions/logic";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { textsOf, type Value } from "@/lib/model/resources/value";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { predicateToSql } from "@/lib/rows/filter";
import { aliasOf, at, fromRows } from "@/lib/rows/tables";
import type { OwnLeaf, OwnTest } from "./own-test";

const MAX_FOLLOWED = 10_000;

/** What each operator becomes when its two sides change places. */
const MIRRORED: Partial<Record<Operator, Operator>> = { lt: "gt", lte: "gte", gt: "lt", gte: "lte", in: "contains" };

/** Works the clock, the shares and every stored row into these predicates, which leaves tests of the row itself. */
export async function onOwnFields(
  actor: Actor,
  resource: Resource,
  predicates: readonly Predicate[],
): Promise<Map<Predicate, OwnTest> | Rejection> {
  const tests = new Map<Leaf, OwnTest>();
  // Each field's predicate has its own copy of a comparison, which may cost a query.
  const compared = new Map<string, OwnTest | string>();
  for (const leaf of new Set(predicates.flatMap((test) => leaves(test)))) {
    const text = leaf.kind === "comparison" ? JSON.stringify(leaf) : "";
    const test = (text ? compared.get(text) : undefined) ?? (await ofLeaf(actor, resource, leaf));
    if (typeof test === "string")
      return reject(
        422,
        `A role of this person has a condition that ${test}. A plan cannot say that, but an evaluation can.`,
      );
    compared.set(text, test);
    tests.set(leaf, test);
  }
  return new Map(predicates.map((test) => [test, mapLeaves<Leaf, OwnLeaf>(test, (leaf) => tests.get(leaf) ?? false)]));
}

/** A text says what it is that a plan cannot express. */
async function ofLeaf(actor: Actor, resource: Resource, leaf: Leaf): Promise<OwnTest | string> {
  if (leaf.kind === "within") return leaf;
  if (leaf.kind === "comparison") return ofComparison(actor, resource, leaf);
  if (leaf.kind !== "among") return "reads other rows";
  const keys = actor.access.shares.flatMap(({ row, rowKey }) => (rowKey && leaf.rows.has(row) ? rowKey : []));
  return { kind: "field", field: "key", operator: "in", value: [...new Set(keys)] };
}

async function ofComparison(actor: Actor, resource: Resource, comparison: Comparison): Promise<OwnTest | string> {
  const { access } = actor;
  // An external row's `id` and `version` are the same on every row.
  const known = (operand: Operand): Operand =>
    operand.from === "clock" || (operand.from === "row" && !operand.through && operand.field.write === "never")
      ? { from: "value", value: read(operand, newRow(access, resource, NIL), access.clock) }
      : operand;
  const { operator } = comparison;
  const [left, right] = [known(comparison.left), known(comparison.right)];
  const fields = [left, right].filter((operand) => "field" in operand);
  const [first, second] = fields;
  if (!first) return compare({ ...comparison, left, right }, { values: {} }, access.clock);

  if (second && (first.through !== second.through || (!first.through && first.field.to !== second.field.to)))
    return `compares ${fields.map(({ through, field }) => `“${through ? `${through.key}.` : ""}${field.key}”`).join(" with ")}`;
  if (first.through) return followed(actor, first.through, { ...comparison, left, right });
  if (second) return { kind: "field", field: first.field.key, operator, value: { ref: second.field.key } };
  const value = read(first === left ? right : left, { values: {} }, access.clock);
  if (value === null) return apply(operator, null, null);
  if (first === left) return withValue(first.field, operator, value);
  if (operator !== "contains") return withValue(first.field, MIRRORED[operator] ?? operator, value);
  return Array.isArray(value) ? withValue(first.field, "in", value) : `looks for “${first.field.key}” within a text`;
}

function withValue({ key, to }: Field, operator: Operator, value: Value): OwnTest {
  if (operator === "empty") return { kind: "field", field: key, operator, value };
  if (key !== "project") return { kind: "field", field: key, operator, value, to };
  const within: OwnLeaf = { kind: "within", projects: new Set(textsOf(value)) };
  return operator === "ne" ? not(within) : within;
}

/** A step through a reference becomes the list of the stored rows that pass or, if an empty one passes, that fail. */
async function followed({ db, access }: Actor, through: Field, comparison: Comparison): Promise<OwnTest | string> {
  const direct = (operand: Operand): Operand => (operand.from === "row" ? { ...operand, through: undefined } : operand);
  const test = { ...comparison, left: direct(comparison.left), right: direct(comparison.right) };
  const passesEmpty = compare(test, { values: {} }, access.clock);
  const alias = aliasOf(resourceOf(access.policy, through.to ?? ""));
  const differs = predicateToSql(access, alias, passesEmpty ? not<Leaf>(test) : test);
  const rows = await db.execute<{ id: string }>(
    sql`select ${at(alias, "id")} ${fromRows(alias)} and ${differs} limit ${MAX_FOLLOWED + 1}`,
  );
  if (rows.length > MAX_FOLLOWED)
    return `steps through “${through.key}” to over ${MAX_FOLLOWED.toLocaleString("en")} rows`;
  const listed = withValue(through, "in", rows.map(({ id }) => id).sort());
  return passesEmpty ? not(listed) : listed;
}
