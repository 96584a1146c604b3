import { fieldExists } from "@/lib/access/predicate";
import { rulesOf } from "@/lib/access/rules-of";
import { compile } from "@/lib/model/conditions/check";
import type { Operand } from "@/lib/model/conditions/condition";
import { evaluate } from "@/lib/model/conditions/evaluate";
import { leaves } from "@/lib/model/conditions/logic";
import { bind, operandsOf } from "@/lib/model/conditions/operands";
import { required } from "@/lib/model/problems/problem";
import { type Field, isEmpty, type Rule, textsOf } from "@/lib/model/resources/resource";
import { brokenRules, fieldsOfRule } from "@/lib/model/resources/rules";
import { loadByIds } from "../load";
import { REVIVES } from "./change";
import { changes, type Draft, fault, type Run } from "./draft";

export function checkRequired({ access, resource, drafts }: Run): void {
  for (const field of resource.fields.filter((each) => each.required)) {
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
  if (action !== "create" && action !== "edit") return;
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
  const test = bind(
    compile(field.choices, { resource: target, resources: access.policy.resources, source: resource }),
    "actor",
    access.person,
  );
  const sources = operandsOf(test, "source").map((operand) => operand.field.key);

  const idsToCheck = (draft: Draft): string[] => {
    if (draft.refusal || [field.key, ...sources].some((key) => hasProblem(draft, key))) return [];
    const accepted = changes(draft, ...sources) ? [] : textsOf(draft.before?.values[field.key]);
    return textsOf(draft.after?.values[field.key]).filter((id) => !accepted.includes(id));
  };
  const rows = new Map((await loadByIds(run, target, run.drafts.flatMap(idsToCheck))).map((row) => [row.id, row]));
  for (const draft of run.drafts) {
    const valid = bind(test, "source", draft.after?.values ?? null);
    if (
      idsToCheck(draft)
        .flatMap((id) => rows.get(id) ?? [])
        .some((row) => !evaluate(valid, row, access.clock))
    ) {
      fault(draft, [field.key], `This ${target.singular} is not one of the choices here.`, "bad-value");
    }
  }
}

/** A rule that reads nothing but a restored record's own values would have let the record stay as it is. */
function readsBeyondRow({ access, resource }: Run, { when, require }: Rule): boolean {
  const isOwn = (operand: Operand): boolean => (operand.from === "row" ? !operand.through : operand.from === "value");
  return [when, require]
    .flatMap((condition) => leaves(compile(condition, { resource, resources: access.policy.resources })))
    .some(({ left, right }) => !isOwn(left) || !isOwn(right));
}

function hasProblem(draft: Draft, key: string): boolean {
  return draft.problems.some(({ path }) => path[0] === key);
}
