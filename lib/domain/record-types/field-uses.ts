import { actionLabel } from "@/lib/model/resources/words";
import { ADMINISTRATOR, type Policy, type Role } from "@/lib/access/policy";
import { roleAllows, roleDenies } from "@/lib/access/role-grants";
import { BLANK_ROLE } from "@/lib/domain/roles/known-roles";
import { namesIn } from "@/lib/model/conditions/outline";
import type { Path } from "@/lib/model/problems/problem";
import { describeField, type TypeDefinition } from "@/lib/model/resources/describe";
import {
  fieldOf,
  withRelated,
  type Field,
  type Resource,
  type Resources,
  type Rule,
} from "@/lib/model/resources/resource";
import { limitsIn, resourceFrom } from "./draft";
import { heldWith } from "./exposure";
import { limitInWords } from "./type-words";

/** What in the type itself names a field, and so must change before the field can go. */
export function usesOf(draft: TypeDefinition, key: string, resources: readonly Resource[]): string[] {
  const reads = (name: string): boolean => name.split(".")[0] === key;
  return [
    ...(draft.rules ?? []).flatMap(({ when, require, field, message }) =>
      field === key || namesIn(when, require).some(reads)
        ? message.trim()
          ? `the rule ${asName(message)}`
          : "a new rule"
        : [],
    ),
    ...(draft.unique?.some((keys) => keys.includes(key)) ? ["a ban on duplicates"] : []),
    ...limitsIn(draft).flatMap(({ limit }) => {
      const { per, sum, during = [], field, when, message } = limit;
      if (![...per, sum, ...during, field].includes(key) && !namesIn(when).some(reads)) return [];
      return `the limit ${asName(message || limitInWords(resourceFrom(draft), limit, resources))}`;
    }),
    ...Object.entries(draft.effects ?? {}).flatMap(([action, { when, set }]) =>
      Object.hasOwn(set, key) || namesIn(when).some(reads) ? `the action “${actionLabel(action)}”` : [],
    ),
    ...Object.entries(draft.fields ?? {}).flatMap(([other, field]) => {
      const { label, total } = describeField(other, field);
      if (other === key) return [];
      if (namesIn(field.choices).includes(`source.${key}`)) return `the choices of ${label}`;
      const isRead = field.via === key || total?.of === key || namesIn(field.where).some(reads);
      return field.from === draft.key && isRead ? `the field “${label}”` : [];
    }),
  ];
}

/** A rule or a limit has no name, so it goes by its sentence. */
export function asName(sentence: string): string {
  return `“${sentence.replace(/\.$/, "")}”`;
}

interface HiddenRead {
  /** The label of the field. */
  field: string;
  /** The names of the roles that write rows without seeing it. */
  roles: string[];
}

/** A rule's verdict can hint at a field that it reads to someone who writes the row and may not see that field. */
export function hiddenReads(policy: Policy, resource: Resource, { when, require }: Rule): HiddenRead[] {
  const roles = [...policy.roles.values()].filter(({ key }) => key !== ADMINISTRATOR);
  const writes = (role: Role, action: string): boolean => roleAllows(policy, role, { resource, action }).length > 0;

  return namesIn(when, require).flatMap((name) => {
    const named = fieldNamed(name, resource, policy.resources);
    if (!named || named.field.carried || named.field.via) return [];
    const { field, holder, isOwn } = named;

    const holds = (role: Role, action: string): boolean => {
      const keys = heldWith(role.key);
      const question = { resource: holder, action };
      const allows = keys.flatMap((key) => roleAllows(policy, policy.roles.get(key) ?? BLANK_ROLE, question));
      const has = ({ fields }: { fields: readonly string[] }): boolean => fields.includes(field.key);
      return allows.some(has) && !roleDenies(policy, keys, question).some(has);
    };
    // Whoever adds a row knows what they typed into it.
    const isBlind = (role: Role): boolean =>
      !holds(role, "view") && (writes(role, "edit") || (writes(role, "create") && !(isOwn && holds(role, "create"))));
    const blind = roles.filter(isBlind).map((role) => role.name);
    return blind.length > 0 ? [{ field: field.label, roles: blind }] : [];
  });
}

const JOINS = ["all", "any", "not"];

/** The field on the left of the comparison to which a path within a condition leads. */
export function comparedField(path: Path, resource: Resource, resources: Resources): Field | undefined {
  const name = path.find((step) => typeof step === "string" && !JOINS.includes(step));
  return fieldNamed(String(name), resource, resources)?.field;
}

/** What a name in a condition stands for. `isOwn` is false after a step to the person acting or through a reference. */
function fieldNamed(
  name: string,
  resource: Resource,
  resources: Resources,
): { field: Field; holder: Resource; isOwn: boolean } | undefined {
  const [first = "", second] = name.split(".");
  const isOwn = second === undefined;
  const other = fieldOf(resource, first)?.to ?? { actor: "people", assignment: "assignments" }[first];
  const holder = isOwn ? resource : resources.get(other ?? "");
  const field = holder && withRelated(holder).find(({ key }) => key === (second ?? first));
  return holder && field && { field, holder, isOwn };
}
