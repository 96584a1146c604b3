import type { Condition } from "@/lib/model/conditions/condition";
import type { Entry } from "@/lib/model/resources/definitions";
import { fieldsFor, type Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { idOf, type Override, type ProjectSubtree, type Share } from "./holdings";
import { ADMINISTRATOR, type Policy, type Role, withIncluded } from "./policy";

/** Stands for the row as a whole, where an action has no fields. */
export const WHOLE = "*";

export interface Question {
  resource: Resource;
  action: string;
}

/** One reason to allow or deny an action on a resource. Whatever is absent does not narrow it. */
export interface Grant {
  fields: readonly string[];
  when?: Condition;
  check?: Condition;
  projects?: ReadonlySet<string>;
  rows?: ReadonlySet<string>;
  /** The action that a condition is for, which tells a `can` that follows its own action from any other. */
  action?: string;
  /** The added fields of the assignment that gives it, where a condition reads those. */
  assignment?: Values;
  source:
    | { kind: "entry"; role: Role; entry: Entry }
    | { kind: "override"; override: Override }
    | { kind: "share"; shares: Share[] }
    | { kind: "built-in" | "manager" };
}

/** What an action is decided for: its fields, or else the whole row. */
export function unitsOf({ resource, action }: Question): string[] {
  const fields = fieldsFor(resource, action).map((field) => field.key);
  return fields.length > 0 ? fields : [WHOLE];
}

export function unitsNamed(question: Question, named: { fields?: string[] | null; except?: string[] }): string[] {
  return unitsOf(question).filter(
    (unit) => unit === WHOLE || ((named.fields?.includes(unit) ?? true) && !named.except?.includes(unit)),
  );
}

export function concerns(entry: Pick<Entry, "resource" | "actions">, { resource, action }: Question): boolean {
  return entry.resource === resource.key && entry.actions.includes(action);
}

/**
 * A role's answer: that of its nearest override, or else of its entries and the roles that it includes.
 * `overrides` are those that bear on one project, nearest first.
 */
export function roleAllows(
  policy: Policy,
  role: Role,
  question: Question,
  overrides: readonly Override[] = [],
): Grant[] {
  if (role.key === ADMINISTRATOR) return [{ fields: unitsOf(question), source: { kind: "built-in" } }];
  const grants: Grant[] = [];
  const asked = new Map<string, Set<string>>();

  const ask = (current: Role, units: readonly string[]): void => {
    // A role that is included along two paths is asked about each field once.
    const done = asked.get(current.key) ?? new Set();
    let open = units.filter((unit) => !done.has(unit));
    if (open.length === 0) return;
    asked.set(current.key, new Set([...done, ...open]));

    for (const override of overrides.filter((each) => each.role === current.key)) {
      const fields = open.filter((unit) => override.field === null || override.field === unit);
      if (override.effect === "allow") grants.push({ fields, source: { kind: "override", override } });
      open = open.filter((unit) => !fields.includes(unit));
    }
    for (const grant of entryGrants(current, current.allow, question)) {
      grants.push({ ...grant, fields: grant.fields.filter((unit) => open.includes(unit)) });
    }
    for (const key of current.includes ?? []) {
      const included = policy.roles.get(key);
      if (included) ask(included, open);
    }
  };

  ask(role, role.scope === "project" ? projectRoleUnits(question) : unitsOf(question));
  return grants.filter((grant) => grant.fields.length > 0);
}

/** A project role's answers across some projects, each grant with the projects on which it holds. */
export function roleAllowsAcross(policy: Policy, role: Role, question: Question, subtree: ProjectSubtree): Grant[] {
  const byProject = new Map<string, Override[]>();
  for (const override of subtree.overrides) {
    if (override.resource !== question.resource.key || override.action !== question.action) continue;
    const others = byProject.get(override.project) ?? [];
    byProject.set(override.project, override.field === null ? [...others, override] : [override, ...others]);
  }

  // Projects under the same nearest overridden project have the same answers.
  const groups = new Map<string | undefined, { overrides: Override[]; projects: Set<string> }>();
  for (const projectPath of subtree.projects) {
    const nearest = projectPath.findLast((id) => byProject.has(id));
    const group = groups.get(nearest) ?? {
      overrides: projectPath.toReversed().flatMap((id) => byProject.get(id) ?? []),
      projects: new Set<string>(),
    };
    group.projects.add(idOf(projectPath));
    groups.set(nearest, group);
  }
  return [...groups.values()].flatMap(({ overrides, projects }) =>
    roleAllows(policy, role, question, overrides).map((grant) => ({ ...grant, projects })),
  );
}

/** The denies of these roles and of those that they include. */
export function roleDenies(policy: Policy, keys: Iterable<string>, question: Question): Grant[] {
  return withIncluded(policy, keys)
    .flatMap((role) => entryGrants(role, role.deny, question))
    .filter((grant) => grant.fields.length > 0);
}

/** A project role reaches only rows of projects, and may only view people and edit their added fields. */
export function projectRoleUnits(question: Question): string[] {
  const { resource, action } = question;
  if (resource.belongs === "nowhere") return [];
  if (resource.belongs !== "crews" || action === "view") return unitsOf(question);
  return action === "edit" ? fieldsFor(resource, action).flatMap(({ key, added }) => (added ? key : [])) : [];
}

export function everyQuestion(policy: Policy): Question[] {
  return [...policy.resources.values()].flatMap((resource) => resource.actions.map((action) => ({ resource, action })));
}

function entryGrants(role: Role, entries: Entry[] | null, question: Question): Grant[] {
  return (entries ?? [])
    .filter((entry) => concerns(entry, question))
    .map((entry) => ({
      fields: unitsNamed(question, entry),
      action: question.action,
      when: entry.when,
      check: question.action === "edit" ? entry.check : undefined,
      source: { kind: "entry", role, entry },
    }));
}
