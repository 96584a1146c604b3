import { idOf, type Override } from "@/lib/access/holdings";
import type { Question } from "@/lib/access/role-grants";
import { fieldOf } from "@/lib/model/resources/resource";
import { answersOf, fieldUnits, needsView, type Situation, stateAt } from "./answer";
import { isOn, type State, type Wish } from "./permissions";
import { phraseOf } from "./phrases";

/** The overrides as they would stand after a click, or why no override could do what it asks. */
export type Plan = { overrides: readonly Override[]; whyNot?: undefined } | { whyNot: string };

/** Works out what a click means. It takes overrides away before it adds any, so that a second click leaves none. */
export function planWish(situation: Situation, question: Question, field: string | null, wish: Wish): Plan {
  const whyNot = wish === "reset" ? undefined : whyInVain(situation, question, field, wish);
  if (whyNot) return { whyNot };
  const act = { allow, "allow-fully": allowFully, remove, reset }[wish];
  return { overrides: act(situation, question, field).overrides };
}

export function stateIn(situation: Situation, question: Question, field: string | null): State {
  return stateAt(answersOf(situation, question), field);
}

/** The override that this project has for exactly this cell. */
export function ownOverride(situation: Situation, question: Question, field: string | null): Override | undefined {
  return situation.overrides.find((each) => isOwn(situation, question, each) && each.field === field);
}

function whyInVain(situation: Situation, question: Question, field: string | null, wish: Wish): string | undefined {
  const { name } = situation.role;
  if (stateIn(situation, question, field) === "denied")
    return `${name} can never ${phraseOf(question, field)}. The role itself forbids it, and no project can lift that.`;
  if (question.action !== "create" || field === null) return undefined;
  if (!isOn(stateIn(situation, question, null))) return `First let ${name} ${phraseOf(question, null)}.`;
  const { required, default: initial, label } = fieldOf(question.resource, field) ?? {};
  const isNeeded = wish === "remove" && required && initial === undefined;
  return isNeeded ? `${label} is required, so without it ${name} could not ${phraseOf(question, null)}.` : undefined;
}

function allow(start: Situation, question: Question, field: string | null): Situation {
  const situation = without(withSight(start, question, field), question, field, "remove");
  if (isOn(stateIn(situation, question, field))) return situation;

  // What a project above took away comes back as the role has it, without the fields that it never had.
  const defaults = answersOf({ ...situation, overrides: [] }, question);
  const fields = field === null ? fieldUnits(question) : [];
  const usual = fields.filter((unit) => isOn(stateAt(defaults, unit)));
  const given = usual.length > 0 && usual.length < fields.length ? usual : [field];
  return given.reduce((sum, unit) => adding(sum, question, unit, "allow"), situation);
}

function allowFully(start: Situation, question: Question, field: string | null): Situation {
  return adding(without(withSight(start, question, field), question, field), question, field, "allow");
}

function remove(start: Situation, question: Question, field: string | null): Situation {
  const situation = without(start, question, field, "allow");
  return isOn(stateIn(situation, question, field)) ? adding(situation, question, field, "remove") : situation;
}

/** What was set above, or on an included role, serves others too. It stays, and is countered here. */
function reset(situation: Situation, question: Question, field: string | null): Situation {
  const own = ownOverride(situation, question, field);
  if (own) return { ...situation, overrides: situation.overrides.filter((each) => each !== own) };
  const usual = stateIn({ ...situation, overrides: [] }, question, field);
  return (isOn(usual) ? allow : remove)(situation, question, field);
}

/** Editing needs seeing. Whoever already sees a part is shown no more for an action as a whole. */
function withSight(situation: Situation, question: Question, field: string | null): Situation {
  const view = { ...question, action: "view" };
  return needsView(question) && !isOn(stateIn(situation, view, field)) ? allow(situation, view, field) : situation;
}

/** Without a field, those of the action's fields go too, since each would beat the whole. */
function without(
  situation: Situation,
  question: Question,
  field: string | null,
  effect?: Override["effect"],
): Situation {
  const goes = (each: Override): boolean =>
    isOwn(situation, question, each) && (field === null || each.field === field) && (!effect || each.effect === effect);
  return { ...situation, overrides: situation.overrides.filter((each) => !goes(each)) };
}

function adding(situation: Situation, question: Question, field: string | null, effect: Override["effect"]): Situation {
  const own = ownOverride(situation, question, field);
  if (own?.effect === effect) return situation;
  const [project, role, resource] = [idOf(situation.projectPath), situation.role.key, question.resource.key];
  const added = { id: "", project, role, resource, action: question.action, field, effect };
  return { ...situation, overrides: [...situation.overrides.filter((each) => each !== own), added] };
}

function isOwn({ projectPath, role }: Situation, { resource, action }: Question, each: Override): boolean {
  return (
    each.project === idOf(projectPath) &&
    each.role === role.key &&
    each.resource === resource.key &&
    each.action === action
  );
}

/** What has to be deleted and created to get from one list of overrides to another. */
export function difference(
  before: readonly Override[],
  after: readonly Override[],
): { deleted: Override[]; created: Override[] } {
  return {
    deleted: before.filter((each) => !after.includes(each)),
    created: after.filter((each) => !before.includes(each)),
  };
}
