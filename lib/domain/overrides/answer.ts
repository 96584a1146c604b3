import type { Override, ProjectPath } from "@/lib/access/holdings";
import type { Policy, Role } from "@/lib/access/policy";
import {
  type Grant,
  projectRoleUnits,
  type Question,
  roleAllowsAcross,
  roleDenies,
  unitsOf,
  WHOLE,
} from "@/lib/access/role-grants";
import { isOn, type State } from "./permissions";

/** One role on one project, under these overrides. */
export interface Situation {
  policy: Policy;
  role: Role;
  projectPath: ProjectPath;
  overrides: readonly Override[];
}

export interface Answer {
  state: State;
  allows: Grant[];
  denies: Grant[];
  /** What the role can do to seeing the same thing, where that holds this action back. */
  seeing?: Answer;
}

/** What a role can do with each unit of an action, once its denies and the need to see are counted. */
export function answersOf(situation: Situation, question: Question): Map<string, Answer> {
  const { policy, role, projectPath, overrides } = situation;
  const allowing = roleAllowsAcross(policy, role, question, { projects: [projectPath], overrides });
  const denying = roleDenies(policy, [role.key], question);
  const seen = needsView(question) ? answersOf(situation, { ...question, action: "view" }) : undefined;

  return new Map(
    projectRoleUnits(question).map((unit): [string, Answer] => {
      const [allows = [], denies = []] = [allowing, denying].map((all) => all.filter((g) => g.fields.includes(unit)));
      const state = stateOf(allows, denies);
      const seeing = seen && (unit === WHOLE ? widest([...seen.values()]) : seen.get(unit));
      const isHeldBack = seeing && seeing.state !== "allowed" && (isOn(state) || seeing.state === "denied");
      return [unit, isHeldBack ? { state: seeing.state, allows, denies, seeing } : { state, allows, denies }];
    }),
  );
}

/** The state of one field, or without one of the action as a whole. */
export function stateAt(answers: ReadonlyMap<string, Answer>, field: string | null): State {
  if (field !== null) return answers.get(field)?.state ?? "off";
  const states = [...answers.values()].map(({ state }) => state);
  if (!states.some(isOn)) return states.every((state) => state === "denied") ? "denied" : "off";
  if (!states.includes("allowed")) return "limited";
  return states.every((state) => state === "allowed") ? "allowed" : "some";
}

export function needsView({ resource, action }: Question): boolean {
  return action !== "view" && action !== "create" && !resource.external;
}

/** The fields that a project role can be given one by one. */
export function fieldUnits(question: Question): string[] {
  return unitsOf(question)[0] === WHOLE ? [] : projectRoleUnits(question);
}

export function isUnconditional({ when, check }: Grant): boolean {
  return !when && !check;
}

function stateOf(allows: readonly Grant[], denies: readonly Grant[]): State {
  if (denies.some(isUnconditional)) return "denied";
  if (allows.length === 0) return "off";
  return allows.some(isUnconditional) && denies.length === 0 ? "allowed" : "limited";
}

function widest(answers: readonly Answer[]): Answer | undefined {
  const order: State[] = ["allowed", "limited", "off", "denied"];
  return answers.toSorted((a, b) => order.indexOf(a.state) - order.indexOf(b.state))[0];
}
