import { sql } from "drizzle-orm";
import { passes } from "@/lib/access/decide";
import { whereReady } from "@/lib/access/effects";
import { fieldExists } from "@/lib/access/predicate";
import { rulesOf } from "@/lib/access/rules-of";
import { groupBy } from "@/lib/base/group-by";
import { compile } from "@/lib/model/conditions/check";
import { CREW_OF, type Operand } from "@/lib/model/conditions/condition";
import { evaluate } from "@/lib/model/conditions/evaluate";
import { leaves } from "@/lib/model/conditions/logic";
import { bind, operandsOf } from "@/lib/model/conditions/operands";
import { required } from "@/lib/model/problems/problem";
import { refusal } from "@/lib/model/problems/refusal";
import { patternMismatch } from "@/lib/model/resources/pattern";
import { effectOf, type Field, type Rule } from "@/lib/model/resources/resource";
import { brokenRules, fieldsOfRule } from "@/lib/model/resources/rules";
import { isEmpty, textsOf } from "@/lib/model/resources/value";
import { verb } from "@/lib/model/resources/words";
import { choicesOf, choicesToSql } from "../choices-sql";
import { isAmong } from "../condition-sql";
import { loadRows } from "../load";
import { idColumn } from "../tables";
import { REVIVES } from "./change";
import { changes, type Draft, fault, type Run } from "./draft";

/** An effect takes place only where its `when` holds. */
export function checkReady({ access, resource, action, drafts }: Run): void {
  const isReady = whereReady(access, resource, action);
  const message = `You cannot ${verb(action)} this ${resource.singular} as it is now. Someone may have just changed it.`;
  for (const draft of drafts)
    if (draft.before && !passes(isReady, draft.before, access.clock)) draft.refusal ??= refusal("not-ready", message);
}

/** As with bounds, a pattern that was set later does not keep a deleted record from coming back. */
export function checkPatterns(run: Run): void {
  for (const [field, drafts] of draftsByField(run, ({ pattern }) => pattern)) {
    for (const draft of drafts.filter((each) => !each.change[REVIVES] && changes(each, field.key))) {
      const message = patternMismatch(field, draft.after?.values[field.key]);
      if (message) fault(draft, [field.key], message, "bad-value");
    }
  }
}

export function checkRequired(run: Run): void {
  const { access, resource } = run;
  for (const [field, drafts] of draftsByField(run, (each) => each.required)) {
    const exists = fieldExists(access.policy, resource, field);
    for (const draft of drafts) {
      const { before, after } = draft;
      if (!after || !isEmpty(after.values[field.key]) || hasProblem(draft, field.key)) continue;
      // A restored record is an old row, which a field that has become required does not freeze.
      const isOld = before ? !changes(draft, field.key) : draft.change[REVIVES] !== undefined && field.added;
      if (!isOld && evaluate(exists, after, access.clock)) draft.problems.push(required([field.key]));
    }
  }
}

/** Rules run beside other problems, so that all failures come back together, but not on a value that has one. */
export async function checkRules(run: Run): Promise<void> {
  const { access, resource, action } = run;
  if (action !== "create" && action !== "edit" && !effectOf(resource, action)) return;
  const rules = rulesOf(access, resource);
  const isRestoring = run.drafts.some(({ change }) => change[REVIVES]);
  const onRestoring = isRestoring
    ? rulesOf(access, { ...resource, rules: resource.rules.filter((rule) => readsBeyondRow(run, rule)) })
    : [];
  for (const draft of run.drafts) {
    if (draft.refusal || !draft.after) continue;
    const runnable = (draft.change[REVIVES] ? onRestoring : rules).filter(
      (rule) => draft.problems.length === 0 || !fieldsOfRule(rule).some((key) => hasProblem(draft, key)),
    );
    draft.problems.push(...brokenRules(runnable, draft.before, draft.after, access.clock));
  }
  for (const field of resource.fields) if (field.choices) await checkChoices(run, field);
}

/** A reference is checked when it is set, and again when a value that its choices depend on changes. */
async function checkChoices(run: Run, field: Field): Promise<void> {
  const { access, resource } = run;
  const target = access.policy.resources.get(field.to ?? "");
  if (!target) return;
  const test = choicesOf(access, resource, field);
  const sources = operandsOf(test, "source").map((operand) => operand.field.key);

  const idsToCheck = (draft: Draft): string[] => {
    if (draft.refusal || [field.key, ...sources].some((key) => hasProblem(draft, key))) return [];
    const accepted = changes(draft, ...sources) ? [] : textsOf(draft.before?.values[field.key]);
    return textsOf(draft.after?.values[field.key]).filter((id) => !accepted.includes(id));
  };
  const sourceOf = (draft: Draft): string => JSON.stringify(sources.map((key) => draft.after?.values[key]));
  const readsCrew = operandsOf(test, "row").some((operand) => operand.field === CREW_OF);
  const open = run.drafts.filter((draft) => idsToCheck(draft).length > 0);
  // Only SQL knows who is on a crew, so there the drafts that ask the same are checked together.
  for (const alike of groupBy(open, (draft) => readsCrew && sourceOf(draft)).values()) {
    const rows = await loadRows(run, target, (alias) => {
      const isChoice = readsCrew ? choicesToSql(access, alias, test, alike[0]?.after?.values ?? null) : sql`false`;
      return sql`${isAmong(idColumn(alias), alike.flatMap(idsToCheck))} and (${isChoice}) is not true`;
    });
    const doubtful = new Map(rows.map((row) => [row.id, row]));
    for (const draft of alike) {
      const valid = !readsCrew && bind(test, "source", draft.after?.values ?? null);
      const named = idsToCheck(draft).flatMap((id) => doubtful.get(id) ?? []);
      if (named.some((row) => !evaluate(valid, row, access.clock)))
        fault(draft, [field.key], `This ${target.singular} is not one of the choices here.`, "bad-value");
    }
  }
}

/** A rule that reads nothing but a restored record's own values would have let the record stay as it is. */
function readsBeyondRow({ access, resource }: Run, { when, require }: Rule): boolean {
  const isOwn = (operand: Operand): boolean => (operand.from === "row" ? !operand.through : operand.from === "value");
  return [when, require]
    .flatMap((condition) => leaves(compile(condition, { resource, resources: access.policy.resources })))
    .some((leaf) => leaf.kind !== "comparison" || !isOwn(leaf.left) || !isOwn(leaf.right));
}

/** Each such field, with the drafts whose row has it. Rows on different projects can have different fields. */
function draftsByField({ resource, drafts }: Run, isWanted: (field: Field) => unknown): [Field, Draft[]][] {
  return [...groupBy(drafts, ({ after }) => after?.resource ?? resource)].flatMap(([variant, some]) =>
    variant.fields.filter(isWanted).map((field): [Field, Draft[]] => [field, some]),
  );
}

function hasProblem(draft: Draft, key: string): boolean {
  return draft.problems.some(({ path }) => path[0] === key);
}
