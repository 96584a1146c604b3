import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change } from "@/lib/rows/write/change";

/** The labels of the profile fields that belong to a role, as far as this person knows of them. */
export function profileFieldsOf({ access }: Actor, key: string): string[] {
  const people = resourceOf(access.policy, "people");
  return people.fields
    .filter((field) => field.roles?.includes(key) && mayEver(access, people, "view", field.key))
    .map(({ label }) => label);
}

/** The change that hands a role’s profile fields to another role. One that is left with no role is for everybody. */
export async function handOverProfileFields(actor: Actor, key: string, to: string | null): Promise<Change[] | Refusal> {
  const { policy } = actor.access;
  const definitions = Object.entries(policy.types.find((type) => type.key === "people")?.fields ?? {});
  if (!definitions.some(([, { roles }]) => roles?.includes(key))) return [];
  const type = await findRow(actor, "types", "people");
  if (!type || !mayEver(actor.access, type.resource, "edit", "fields")) {
    return refusal(
      "forbidden",
      "A profile field belongs to this role, so only someone who may edit record types can delete it.",
    );
  }

  const fields = definitions.map(([name, definition]) => {
    const { roles, ...forEverybody } = definition;
    if (!roles?.includes(key)) return [name, definition];
    const left = [...new Set(roles.flatMap((role) => (role === key ? (to ?? []) : role)))];
    return [name, left.length > 0 ? { ...definition, roles: left } : forEverybody];
  });
  const values = { fields: Object.fromEntries(fields) };
  return [{ resource: "types", action: "edit", row: type.id, version: Number(type.values.version), values }];
}
