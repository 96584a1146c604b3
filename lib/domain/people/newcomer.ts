import { type Policy, resourceOf, withIncluded } from "@/lib/access/policy";
import { compile } from "@/lib/model/conditions/check";
import { operandsOf } from "@/lib/model/conditions/operands";
import { type Problem, required } from "@/lib/model/problems/problem";
import type { Refusal } from "@/lib/model/problems/refusal";
import { type Field, isFile } from "@/lib/model/resources/resource";
import { isEmpty, type Value } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import type { Outcome, Written } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";

export type Typed = Record<string, unknown>;

/**
 * The added fields that someone new fills in: those of their roles, and those that everyone must have. Never one on
 * which access depends, such as `verified`, nor a reference, whose choices a stranger may not see, nor a
 * file, which a stranger may not upload.
 */
export function profileFields(policy: Policy, roles: readonly string[]): Field[] {
  const held = withIncluded(policy, roles).map(({ key }) => key);
  const decisive = fieldsDecidingAccess(policy);
  return resourceOf(policy, "people").fields.filter((field) => {
    if (!field.added || field.to || isFile(field) || decisive.has(field.key)) return false;
    return field.roles ? field.roles.some((key) => held.includes(key)) : isNeeded(field);
  });
}

export function isNeeded(field: Field): boolean {
  return field.required === true && field.default === undefined;
}

/** The writer may set any field of a person, so what a stranger sends is held to the form here. */
export function refuseOffForm(fields: readonly Field[], values: Typed): Refusal | undefined {
  const isBlank = (value: unknown): boolean => isEmpty(typeof value === "string" ? value.trim() : (value as Value));
  const problems: Problem[] = [
    ...Object.keys(values)
      .filter((key) => !fields.some((field) => field.key === key))
      .map((key) => ({ path: [], message: `This form has no field “${key.slice(0, 100)}”.` })),
    ...fields
      .filter((field) => field.required && isBlank(field.key in values ? values[field.key] : field.default))
      .map(({ key }) => required([key])),
  ];
  return problems[0] && { ok: false, reason: "invalid", message: problems[0].message, problems };
}

/** Creates the person, has their roles given, and then fills in the fields that come with those. Run it in a transaction. */
export async function addNewcomer(writer: Actor, values: Typed, assign: () => Promise<Written>): Promise<Outcome> {
  const { fields } = resourceOf(writer.access.policy, "people");
  const part = (ofRoles: boolean): Typed =>
    Object.fromEntries(
      Object.entries(values).filter(([key]) => fields.some((field) => field.key === key && field.roles) === ofRoles),
    );
  const person = await writeOne(writer, { resource: "people", action: "create", values: part(false) });
  if (!person.ok) return person;
  const refused = (await assign()).outcomes.find((outcome) => !outcome.ok);
  return refused ?? writeOne(writer, { resource: "people", action: "edit", row: person.id, values: part(true) });
}

function fieldsDecidingAccess({ roles, resources }: Policy): Set<string> {
  const entries = [...roles.values()].flatMap((role) => [...(role.allow ?? []), ...(role.deny ?? [])]);
  const operands = entries.flatMap(({ resource: key, when, check }) => {
    const resource = resources.get(key);
    return resource ? [when, check].flatMap((each) => operandsOf(compile(each, { resource, resources }), "actor")) : [];
  });
  return new Set(operands.map(({ field }) => field.key));
}

/** A role that one may register as, with all that its form asks. */
export interface OfferedRole {
  key: string;
  name: string;
  description: string | null;
  fields: Field[];
}

/** Empty while self-registration is off. */
export function rolesOffered(policy: Policy): OfferedRole[] {
  const { registrationOpen, registrationRoles } = policy.settings;
  const roles = (registrationOpen ? (registrationRoles ?? []) : []).flatMap((key) => policy.roles.get(key) ?? []);
  return roles.map(({ key, name, description }) => ({
    key,
    name,
    description,
    fields: registrationFields(policy, [key]),
  }));
}

/** What someone who registers with these roles is asked. */
export function registrationFields(policy: Policy, roles: readonly string[]): Field[] {
  const common = resourceOf(policy, "people").fields.filter(({ key }) => key === "name" || key === "email");
  return [...common, ...profileFields(policy, roles)];
}
