import { actionInWords, grantInWords } from "@/lib/access/explain/grant-words";
import { labelsOf } from "@/lib/access/explain/wording";
import { type Question, unitsNamed } from "@/lib/access/role-grants";
import type { Condition } from "@/lib/model/conditions/condition";
import { isGroup, outlineOf } from "@/lib/model/conditions/outline";
import { fieldOf } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import { nounOf } from "@/lib/model/resources/words";
import { type CellState, combine, coverAll, isUnconditional, type Limits, type Reach, sourceOf } from "./cells";
import type { TitledPolicy } from "./known-roles";

export function whyNotGrant(question: Question, { units }: Pick<CellState, "units">): string {
  if (units.length === 0)
    return "A project role can edit only the fields that were added to people, and there are none yet.";
  return `You cannot ${actionInWords(question)} everywhere yourself, so you cannot let a role do it.`;
}

export function reachOf(question: Question, limits: Limits): Reach {
  return { fields: unitsNamed(question, limits), when: limits.when, check: limits.check };
}

/** "see the budget of a project if its status is Mixing", to follow "can". `beside` is all else that the cell says. */
export function reachInWords(
  policy: TitledPolicy,
  question: Question,
  units: readonly string[],
  reach: Reach,
  beside: readonly Reach[] = [],
): string {
  const fields = units.filter((unit) => reach.fields.includes(unit));
  const left = units.filter((unit) => !reach.fields.includes(unit));
  const given = covering(beside, reach).flatMap((each) => each.fields);
  return grantInWords({ policy, titles: policy.titles }, question, { ...reach, fields, left }, given);
}

/** Those that apply wherever this one does. */
export function covering(all: readonly Reach[], { when, check }: Reach): Reach[] {
  return all.filter((each) => isUnconditional(each) || (isSame(each.when, when) && isSame(each.check, check)));
}

/** All that a cell says, as sentences. Two roles that can do the same read the same. */
export function stateInWords(policy: TitledPolicy, question: Question, state: CellState): string[] {
  const { units, own, inherited, denies } = state;
  const say = (lead: string, grants: Reach[]): string[] =>
    combine(grants, units).map((reach) => `${lead} ${reachInWords(policy, question, units, reach, grants)}.`);
  return [...say("Can", coverAll(denies, units) ? [] : [...own, ...inherited]), ...say("Can never", denies)];
}

/** The few words that fit in a cell. */
export function captionOf(question: Question, state: CellState): { text: string; detail?: string } {
  const { kind, units, own, inherited, denies } = state;
  const detail = denies.length > 0 ? "Partly denied" : limitsCaption(question, units, [...own, ...inherited]);
  if (kind === "off") return { text: "Off" };
  if (kind === "allowed") return { text: "Allowed" };
  if (kind === "limited") return { text: "Limited", detail };
  if (kind === "denied") return { text: "Denied", detail: limitsCaption(question, units, denies) };
  const [first, ...more] = new Set(inherited.map((grant) => sourceOf(grant)?.name));
  return { text: `From ${first}${more.length > 0 ? ` +${more.length}` : ""}`, detail };
}

const OWN_ROWS = { owner: { eq: { ref: "actor.id" } } };

function limitsCaption(question: Question, units: readonly string[], grants: readonly Reach[]): string | undefined {
  const [reach, ...more] = combine(grants, units);
  if (!reach || coverAll(grants, units)) return undefined;
  if (more.length > 0) return "Several cases";
  const left = units.filter((unit) => !reach.fields.includes(unit));
  if (!isUnconditional(reach)) return conditionCaption(question, reach.when, left.length > 0);
  if (reach.fields.length === 1) return `Only ${labelsOf(question.resource, reach.fields).join()}`;
  return left.length === 1
    ? `Except ${labelsOf(question.resource, left).join()}`
    : `${reach.fields.length} of ${units.length} fields`;
}

function conditionCaption({ resource }: Question, when: Condition | undefined, omitsFields: boolean): string {
  if (isSame(when, OWN_ROWS)) return omitsFields ? "Their own, in part" : "Only their own";
  const { match, parts } = outlineOf(when);
  const [only] = match === "all" && parts.length === 1 ? parts : [];
  const followed =
    only && !isGroup(only) && only.operator === "can" && only.left !== "id" && fieldOf(resource, only.left);
  return followed ? `Follows its ${nounOf(followed.label)}` : "Conditional";
}
