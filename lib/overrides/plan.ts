import { idOf, type Override } from "@/lib/access/holdings";
import type { Question } from "@/lib/access/role-grants";
import { fieldOf } from "@/lib/resources/resource";
import { answersOf, fieldUnits, needsView, type Setting, stateAt } from "./answer";
import { isOn, type State, type Wish } from "./permissions";
import { phraseOf } from "./phrases";

/** The overrides as they would stand after a click, or why no override could do what it asks. */
export type Plan = { overrides: readonly Override[]; whyNot?: undefined } | { whyNot: string };

/** Works out what a click means. It takes overrides away before it adds any, so that a second click leaves none. */
export function planWish(setting: Setting, question: Question, field: string | null, wish: Wish): Plan {
  const whyNot = wish === "reset" ? undefined : whyInVain(setting, question, field, wish);
  if (whyNot) return { whyNot };
  const act = { allow, "allow-fully": allowFully, remove, reset }[wish];
  return { overrides: act(setting, question, field).overrides };
}

export function stateIn(setting: Setting, question: Question, field: string | null): State {
  return stateAt(answersOf(setting, question), field);
}

/** The override that this project has for exactly this cell. */
export function ownOverride(setting: Setting, question: Question, field: string | null): Override | undefined {
  return setting.overrides.find((each) => isOwn(setting, question, each) && each.field === field);
}

function whyInVain(setting: Setting, question: Question, field: string | null, wish: Wish): string | undefined {
  const { name } = setting.role;
  if (stateIn(setting, question, field) === "denied")
    return `${name} can never ${phraseOf(question, field)}. The role itself forbids it, and no project can lift that.`;
  if (question.action !== "create" || field === null) return undefined;
  if (!isOn(stateIn(setting, question, null))) return `First let ${name} ${phraseOf(question, null)}.`;
  const { required, default: initial, label } = fieldOf(question.resource, field) ?? {};
  const isNeeded = wish === "remove" && required && initial === undefined;
  return isNeeded ? `${label} is required, so without it ${name} could not ${phraseOf(question, null)}.` : undefined;
}

function allow(start: Setting, question: Question, field: string | null): Setting {
  const setting = without(withSight(start, question, field), question, field, "remove");
  if (isOn(stateIn(setting, question, field))) return setting;

  // What a project above took away comes back as the role has it, without the fields that it never had.
  const defaults = answersOf({ ...setting, overrides: [] }, question);
  const fields = field === null ? fieldUnits(question) : [];
  const usual = fields.filter((unit) => isOn(stateAt(defaults, unit)));
  const given = usual.length > 0 && usual.length < fields.length ? usual : [field];
  return given.reduce((sum, unit) => adding(sum, question, unit, "allow"), setting);
}

function allowFully(start: Setting, question: Question, field: string | null): Setting {
  return adding(without(withSight(start, question, field), question, field), question, field, "allow");
}

function remove(start: Setting, question: Question, field: string | null): Setting {
  const setting = without(start, question, field, "allow");
  return isOn(stateIn(setting, question, field)) ? adding(setting, question, field, "remove") : setting;
}

/** What was set above, or on an included role, serves others too. It stays, and is countered here. */
function reset(setting: Setting, question: Question, field: string | null): Setting {
  const own = ownOverride(setting, question, field);
  if (own) return { ...setting, overrides: setting.overrides.filter((each) => each !== own) };
  const usual = stateIn({ ...setting, overrides: [] }, question, field);
  return (isOn(usual) ? allow : remove)(setting, question, field);
}

/** Editing needs seeing. Whoever already sees a part is shown no more for an action as a whole. */
function withSight(setting: Setting, question: Question, field: string | null): Setting {
  const view = { ...question, action: "view" };
  return needsView(question) && !isOn(stateIn(setting, view, field)) ? allow(setting, view, field) : setting;
}

/** Without a field, those of the action's fields go too, since each would beat the whole. */
function without(setting: Setting, question: Question, field: string | null, effect?: Override["effect"]): Setting {
  const goes = (each: Override): boolean =>
    isOwn(setting, question, each) && (field === null || each.field === field) && (!effect || each.effect === effect);
  return { ...setting, overrides: setting.overrides.filter((each) => !goes(each)) };
}

function adding(setting: Setting, question: Question, field: string | null, effect: Override["effect"]): Setting {
  const own = ownOverride(setting, question, field);
  if (own?.effect === effect) return setting;
  const [project, role, resource] = [idOf(setting.lineage), setting.role.key, question.resource.key];
  const added = { id: "", project, role, resource, action: question.action, field, effect };
  return { ...setting, overrides: [...setting.overrides.filter((each) => each !== own), added] };
}

function isOwn({ lineage, role }: Setting, { resource, action }: Question, each: Override): boolean {
  return (
    each.project === idOf(lineage) && each.role === role.key && each.resource === resource.key && each.action === action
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
