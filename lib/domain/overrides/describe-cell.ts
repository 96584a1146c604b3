import { type Access, isExempt } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotOverride } from "@/lib/access/delegation/overrides";
import { conditionInWords } from "@/lib/access/explain/wording";
import { idOf, type Override } from "@/lib/access/holdings";
import { includesRole, type Policy } from "@/lib/access/policy";
import type { Grant, Question } from "@/lib/access/role-grants";
import type { Ancestor } from "@/lib/domain/projects/reaching";
import { needsView } from "@/lib/domain/roles/edit-cell";
import type { Condition } from "@/lib/model/conditions/condition";
import { fieldOf } from "@/lib/model/resources/resource";
import type { Titles } from "@/lib/model/resources/value-words";
import { listOf } from "@/lib/model/resources/words";
import {
  type Answer,
  type Answers,
  isUnconditional,
  ownOverride,
  type Plan,
  planWish,
  type Situation,
  stateAt,
  stateIn,
} from "./answer";
import type { Site } from "./load-permissions";
import { isOn, type PermissionCell, type State, type Wish } from "./permissions";

/** One role's answers to one question on a project, and what they would be with no overrides. */
export interface Column {
  situation: Situation;
  question: Question;
  answers: Answers;
  defaults: Answers;
}

export interface Viewer {
  access: Access;
  site: Site;
  ancestors: readonly Ancestor[];
  policy: Policy;
  titles: Titles;
}

export function describeCell(viewer: Viewer, column: Column, field: string | null): PermissionCell {
  const { situation, question, answers } = column;
  const state = stateAt(answers, field);
  const lockOn = (wish: Wish): string | undefined =>
    whyLocked(viewer.access, viewer.site, planWish(situation, question, field, wish));
  const [through, changed] = [includedSource(column, field), changeOf(viewer, column, field)];
  const locked = lockOn(isOn(state) ? "remove" : "allow");
  const liftable =
    (state === "limited" || state === "some") &&
    !lockOn("allow-fully") &&
    after(column, field, "allow-fully") !== state;
  return {
    state,
    notes: limitsOf(viewer, column, field),
    ...(through && { through }),
    ...(changed && { changed }),
    ...(locked && { locked }),
    ...(liftable && { liftable }),
  };
}

/** The included role that gives all of it, if the role has none of it by itself. */
function includedSource({ situation, answers }: Column, field: string | null): string | undefined {
  const sources = [...answers]
    .filter(([unit, { state }]) => (field === null || unit === field) && isOn(state))
    .flatMap(([, { allows }]) => allows)
    .map(({ source }) =>
      source.kind === "entry" ? source.role.key : source.kind === "override" ? source.override.role : "",
    );
  return sources.includes(situation.role.key) ? undefined : situation.policy.roles.get(sources[0] ?? "")?.name;
}

function changeOf(
  { access, site, ancestors }: Viewer,
  column: Column,
  field: string | null,
): PermissionCell["changed"] {
  const { situation, question, answers, defaults } = column;
  const [state, usual] = [stateAt(answers, field), stateAt(defaults, field)];
  const own = ownOverride(situation, question, field);
  const cause = own ?? (state === usual ? undefined : nearestCause(column, field, isOn(state) !== isOn(usual)));
  if (!cause) return undefined;

  const resetsTo = after(column, field, "reset");
  const mayReset =
    (own || resetsTo === usual) && !whyLocked(access, site, planWish(situation, question, field, "reset"));
  const on = cause.project === idOf(site.projectPath) ? null : ancestors.find(({ id }) => id === cause.project)?.name;
  return { on: on ?? null, ...(mayReset && { resetsTo }) };
}

/** A field's override shows on the field's own row, and on its action's only if it turns that on or off. */
function nearestCause({ situation, question }: Column, field: string | null, isFlipped: boolean): Override | undefined {
  const { policy, role, projectPath, overrides } = situation;
  const isOfField = (each: Override): boolean => [null, field].includes(each.field) || (field === null && isFlipped);
  const bearing = overrides.filter(
    (each) =>
      each.resource === question.resource.key &&
      projectPath.includes(each.project) &&
      includesRole(policy, role.key, each.role) &&
      isOfField(each),
  );
  // The role's own override beats that of a role which it includes, however near that one is.
  const weight = (each: Override): number => (each.role === role.key ? 100 : 0) + projectPath.indexOf(each.project);
  const nearest = (action: string): Override | undefined =>
    bearing.filter((each) => each.action === action).sort((a, b) => weight(b) - weight(a))[0];
  return nearest(question.action) ?? (needsView(question) ? nearest("view") : undefined);
}

function after({ situation, question, answers }: Column, field: string | null, wish: Wish): State {
  const plan = planWish(situation, question, field, wish);
  if (plan.whyNot !== undefined) return stateAt(answers, field);
  return stateIn({ ...situation, overrides: plan.overrides }, question, field);
}

/** Why a cell is less than a plain yes, in sentences. */
function limitsOf(viewer: Viewer, { question, answers }: Column, field: string | null): string[] {
  const read = (condition: Condition): string => conditionInWords(viewer, question.resource, condition);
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

function conditionsOf({ allows, denies, seeing }: Answer, read: (condition: Condition) => string): string[] {
  const clause = ({ when, check }: Grant): string =>
    [when && `where ${read(when)}`, check && `if afterwards ${read(check)}`].filter(Boolean).join(", and ");
  return [
    ...(allows.some(isUnconditional) ? [] : [`Only ${[...new Set(allows.map(clause))].join(", or ")}.`]),
    ...denies.map((deny) => `Never ${clause(deny)}.`),
    ...(seeing ? ["Only where they can see it."] : []),
  ];
}

/** Why the write path would refuse a plan. It only saves the viewer a click: the write path still decides. */
function whyLocked(access: Access, { projectPath, subtree, blank }: Site, plan: Plan): string | undefined {
  if (plan.whyNot !== undefined) return plan.whyNot;
  if (isExempt(access)) return undefined;
  const { deleted, created } = plan;
  const mayDo = (action: string, override: Override): boolean =>
    may(access, action, { ...blank, values: { ...blank.values, ...override } });
  if (!deleted.every((each) => mayDo("delete", each)) || !created.every((each) => mayDo("create", each)))
    return "You can see these permissions, but not make this change.";

  const change = { projectPath, before: subtree, after: { ...subtree, overrides: plan.overrides } };
  return [...deleted, ...created].map((each) => whyNotOverride(access, each, change)).find(Boolean);
}
