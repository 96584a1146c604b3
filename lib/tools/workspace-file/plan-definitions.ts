import { isAssignable, type Policy, resourceOf } from "@/lib/access/policy";
import type { Path } from "@/lib/model/problems/problem";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField, type TypeDefinition } from "@/lib/model/resources/describe";
import { fieldOf, type ActionEffect, type Resource } from "@/lib/model/resources/resource";
import { isSame, type Value } from "@/lib/model/resources/value";
import { humanize } from "@/lib/model/resources/words";
import { ROLE_KEYS, TYPE_KEYS, type WorkspaceFile } from "./file-schema";
import { fitDefinition, fitValues, type Spelling } from "./fit-values";
import type { Listed, Step } from "./listed";

type Given = Record<string, unknown>;

/** The steps that make the file's types and roles. Each is replaced whole, so what the file leaves out is emptied. */
export function planDefinitions(policy: Policy, file: WorkspaceFile, spelling: Spelling): Step[] {
  const list = (section: "types" | "roles", keys: string[], implied: (key: string) => Given): Listed[] => {
    const resource = resourceOf(policy, section);
    return Object.entries(file[section] ?? {}).map(([name, given]) => {
      const whole = { ...blank(resource, keys), ...implied(name), ...given };
      const values = fitValues(spelling, resource, whole, (key) => [section, name, key]);
      return { resource: section, name, path: [section, name], values };
    });
  };
  const types = list("types", TYPE_KEYS, () => ({}));
  for (const { path, values } of types) {
    const { fields, effects } = values as Partial<TypeDefinition>;
    if (fields) values.fields = fitFields(spelling, fields, path);
    if (fields && effects) values.effects = fitEffects(spelling, fields, effects, path);
  }
  const roles = list("roles", ROLE_KEYS, (key) => impliedOfRole(policy, key));

  const storedTypes = new Set(policy.types.map(({ key }) => key));
  const steps = [
    ...types.map((row) => stepFor(row, storedTypes.has(row.name))),
    ...roles.flatMap((row) => (policy.roles.has(row.name) ? [stepFor(row, true)] : createRole(policy, row, roles))),
  ];
  // Changes of one kind are checked together, and so may name each other in any order.
  const turn = ({ row, action }: Step): number => (row.resource === "types" ? 0 : 2) + (action === "create" ? 0 : 1);
  return [...steps.sort((a, b) => turn(a) - turn(b)), ...editSettings(policy, file, spelling)];
}

/** The settings come last, since they may name a role. One that the file leaves out stays as it is. */
function editSettings(policy: Policy, { settings }: WorkspaceFile, spelling: Spelling): Step[] {
  if (!settings) return [];
  const values = fitValues(spelling, resourceOf(policy, "settings"), settings, (key) => ["settings", key]);
  return [stepFor({ resource: "settings", name: "workspace", path: ["settings"], values }, true)];
}

/** What a role has when the file does not say. A built-in role keeps its name and its description. */
function impliedOfRole(policy: Policy, key: string): Given {
  const role = policy.roles.get(key);
  if (!role || isAssignable(key)) return { name: humanize(key) };
  return { name: role.name, description: role.description, scope: role.scope };
}

function blank(resource: Resource, keys: readonly string[]): Given {
  return Object.fromEntries(keys.map((key) => [key, fieldOf(resource, key)?.default ?? null]));
}

function stepFor(row: Listed, isStored: boolean): Step {
  return isStored
    ? { row, action: "edit", values: row.values }
    : { row, action: "create", values: { key: row.name, ...row.values } };
}

/** What a new role says about stored roles that the file changes must wait for those changes. */
function createRole(policy: Policy, row: Listed, listed: readonly Listed[]): Step[] {
  const isUnsettled = listed.some(({ name, values }) => {
    const stored = policy.roles.get(name);
    const facts = ["scope", "rank", "creator", "includes", "excludes"] as const;
    return stored && facts.some((fact) => !isSame(stored[fact], values[fact] as Value));
  });
  const { includes, creator, ...own } = row.values;
  if (!isUnsettled || (!includes && !creator)) return [stepFor(row, false)];
  return [
    { row, action: "create", values: { key: row.name, ...own } },
    { row, action: "edit", values: { includes, creator } },
  ];
}

function fitFields(spelling: Spelling, fields: Record<string, FieldDefinition>, typePath: Path): Given {
  return Object.fromEntries(
    Object.entries(fields).map(([key, definition]) => [
      key,
      fitDefinition(spelling, definition, [...typePath, "fields", key]),
    ]),
  );
}

function fitEffects(
  spelling: Spelling,
  fields: Record<string, FieldDefinition>,
  effects: Record<string, ActionEffect>,
  typePath: Path,
): Given {
  const described = { fields: Object.entries(fields).map(([key, definition]) => describeField(key, definition)) };
  return Object.fromEntries(
    Object.entries(effects).map(([action, effect]) => {
      const set = fitValues(spelling, described, effect.set, (key) => [...typePath, "effects", action, "set", key]);
      return [action, { ...effect, set }];
    }),
  );
}
