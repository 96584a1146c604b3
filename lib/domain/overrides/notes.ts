import type { Grant, Question } from "@/lib/access/role-grants";
import type { Condition } from "@/lib/model/conditions/condition";
import { fieldOf } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import { type Answer, isUnconditional, stateAt } from "./answer";
import { isOn } from "./permissions";

/** Reads a condition on the question's resource back as a clause. */
export type Reader = (condition: Condition) => string;

/** Why a cell is less than a plain yes, in sentences. */
export function limitsOf(
  question: Question,
  answers: ReadonlyMap<string, Answer>,
  field: string | null,
  read: Reader,
): string[] {
  const state = stateAt(answers, field);
  if (state === "denied") return [];
  const concerned = [...answers].filter(([unit]) => field === null || unit === field);
  if (state === "off")
    return concerned.some(([, { seeing }]) => seeing) ? ["It is allowed, but needs seeing, which is not."] : [];

  const labels = (isWanted: (answer: Answer) => boolean): string[] =>
    concerned.flatMap(([unit, answer]) => (isWanted(answer) ? (fieldOf(question.resource, unit)?.label ?? []) : []));
  const [on, off] = [labels((answer) => isOn(answer.state)), labels((answer) => !isOn(answer.state))];
  const fields = on.length <= off.length ? `Only ${listOf(on)}.` : `All but ${listOf(off)}.`;
  const conditions = concerned.flatMap(([, answer]) => (answer.state === "limited" ? conditionsOf(answer, read) : []));
  return [...(off.length > 0 ? [fields] : []), ...new Set(conditions)];
}

function conditionsOf({ allows, denies, seeing }: Answer, read: Reader): string[] {
  const clause = ({ when, check }: Grant): string =>
    [when && `where ${read(when)}`, check && `if afterwards ${read(check)}`].filter(Boolean).join(", and ");
  return [
    ...(allows.some(isUnconditional) ? [] : [`Only ${[...new Set(allows.map(clause))].join(", or ")}.`]),
    ...denies.map((deny) => `Never ${clause(deny)}.`),
    ...(seeing ? ["Only where they can see it."] : []),
  ];
}
