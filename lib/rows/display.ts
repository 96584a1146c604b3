import type { Policy, Role } from "@/lib/access/policy";
import type { Field } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";
import type { ValueContext } from "@/lib/model/resources/value-text";
import type { Actor } from "./actor";
import { titlesOf } from "./titles";

export type NamedRole = Pick<Role, "key" | "name" | "color">;

/** What it takes to show some rows' values in people's words. */
export interface Display extends ValueContext {
  roles: NamedRole[];
  /** For a visitor, whose links lead to the public pages. */
  isPublic: boolean;
}

export async function loadDisplay(actor: Actor, fields: readonly Field[], rows: readonly Row[]): Promise<Display> {
  const { policy, identity } = actor.access;
  return {
    titles: await titlesOf(actor, fields, rows),
    timeZone: policy.settings.timeZone,
    roles: namedRoles(policy),
    isPublic: identity.kind === "visitor",
  };
}

/** In rank order, and without their entries, which not everyone may see. */
export function namedRoles({ roles }: Policy): NamedRole[] {
  return [...roles.values()].map(({ key, name, color }) => ({ key, name, color }));
}
