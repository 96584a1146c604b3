import type { Comparison, Operand, Test, TestLeaf } from "@/lib/model/conditions/condition";
import { apply, type Clock, evaluate, read, type Subject } from "@/lib/model/conditions/evaluate";
import { isBranch, leaves, mapLeaves } from "@/lib/model/conditions/logic";
import { fieldsRead, operandsOf } from "@/lib/model/conditions/operands";
import type { Problem } from "@/lib/model/problems/problem";
import type { Field } from "./resource";
import { isEmpty, isSame, type Value } from "./value";

/** A rule that is ready to run. It is plain data, so that the browser can run it too. */
export interface CheckedRule {
  when: Test;
  require: Test;
  field?: string;
  message: string;
  /** The command line or Stagedoor itself is writing, so there is no person to compare the row with. */
  hasNoActor?: boolean;
}

export function breaks(rule: CheckedRule, row: Subject, clock: Clock): boolean {
  const judge = (leaf: TestLeaf): Verdict =>
    leaf.kind === "comparison" ? verdictOn(leaf, row, clock, rule.hasNoActor) : evaluate(leaf, row, clock);
  return evaluate(rule.when, row, clock) && !isMet(rule.require, judge);
}

/** The optional fields that can be left empty to get past a comparison in `require`. */
export function fieldsThatPassEmpty(require: Test): Field[] {
  const compared = leaves(require).filter((leaf) => leaf.kind === "comparison" && !READS_EMPTY.includes(leaf.operator));
  const fields = compared.flatMap((comparison) => operandsOf(comparison, "row").map(({ field }) => field));
  return [...new Set(fields)].filter((field) => {
    const ifEmpty = mapLeaves(require, (comparison) => {
      if (comparison.kind !== "comparison") return comparison;
      const { operator, left, right } = comparison;
      const isAbout = left.from === "row" && left.field === field && READS_EMPTY.includes(operator);
      return isAbout ? apply(operator, null, right.from === "value" ? right.value : null) : comparison;
    });
    return !field.required && !field.write && field.type !== "boolean" && ifEmpty !== false;
  });
}

/**
 * The rules that refuse a write. One whose fields an edit leaves alone was broken before it, and does not count, so
 * that a new rule never freezes an old row.
 */
export function brokenRules(
  rules: readonly CheckedRule[],
  before: Subject | null,
  after: Subject,
  clock: Clock,
): Problem[] {
  const isTouched = (rule: CheckedRule, stored: Subject): boolean =>
    fieldsOfRule(rule).some((key) => !isSame(stored.values[key], after.values[key]));
  return rules
    .filter((rule) => breaks(rule, after, clock))
    .filter((rule) => !before || isTouched(rule, before))
    .map((rule) => ({ path: rule.field ? [rule.field] : [], code: "rule", message: rule.message }));
}

export function fieldsOfRule(rule: CheckedRule): string[] {
  return [...fieldsRead(rule.when), ...fieldsRead(rule.require)];
}

/** `skipped` lets the rule pass and `failed` does not, even under a `not`. */
type Verdict = boolean | "skipped" | "failed";

/** These operators have an answer for an empty value. */
const READS_EMPTY = ["empty", "contains"];

function isMet(test: Test, judge: (leaf: TestLeaf) => Verdict, wanted = true): boolean {
  if (typeof test === "boolean") return test === wanted;
  if (!isBranch(test)) return [wanted, "skipped"].includes(judge(test));
  if (test.kind === "not") return isMet(test.parts[0], judge, !wanted);
  const answers = test.parts.map((part) => isMet(part, judge, wanted));
  return (test.kind === "all") === wanted ? answers.every(Boolean) : answers.some(Boolean);
}

function verdictOn({ operator, left, right }: Comparison, row: Subject, clock: Clock, hasNoActor = false): Verdict {
  if (READS_EMPTY.includes(operator)) return apply(operator, read(left, row, clock), read(right, row, clock));
  const valueOf = (operand: Operand): Value => read(operand, row, clock) ?? (isTickBox(operand, row) ? false : null);
  const empty = [left, right].filter((operand) => isEmpty(valueOf(operand)));
  if (empty.length === 0) return apply(operator, valueOf(left), valueOf(right));
  return hasNoActor || empty.some(({ from }) => from === "row") ? "skipped" : "failed";
}

/** A form shows a box that was never set as unticked. Behind an empty reference there is no box. */
function isTickBox(operand: Operand, row: Subject): boolean {
  if (operand.from !== "row" || operand.field.type !== "boolean") return false;
  return !operand.through || !isEmpty(row.values[operand.through.key]);
}
