import type { Policy, Role } from "@/lib/access/policy";
import { type Grant, projectRoleUnits, type Question, roleAllows, roleDenies, unitsOf } from "@/lib/access/role-grants";

export interface CellState {
  kind: "off" | "allowed" | "limited" | "inherited" | "denied";
  /** What the action is decided for, as far as a role of this scope reaches. */
  units: string[];
  own: Grant[];
  inherited: Grant[];
  /** Its own, and those of the roles that it includes. */
  denies: Grant[];
}

export function cellState(policy: Policy, role: Role, question: Question): CellState {
  const units = unitsFor(role, question);
  const allows = roleAllows(policy, role, question);
  const isOwn = (grant: Grant): boolean => (sourceOf(grant) ?? role).key === role.key;
  const parts = {
    units,
    own: allows.filter(isOwn),
    inherited: allows.filter((grant) => !isOwn(grant)),
    denies: roleDenies(policy, [role.key], question),
  };
  return { ...parts, kind: kindOf(parts) };
}

function kindOf({ units, own, inherited, denies }: Omit<CellState, "kind">): CellState["kind"] {
  const allows = [...own, ...inherited];
  if (denies.length > 0 && (allows.length === 0 || coverAll(denies, units))) return "denied";
  if (own.length === 0) return inherited.length > 0 ? "inherited" : "off";
  return denies.length === 0 && coverAll(allows, units) ? "allowed" : "limited";
}

export function unitsFor({ scope }: Pick<Role, "scope">, question: Question): string[] {
  return scope === "project" ? projectRoleUnits(question) : unitsOf(question);
}

export function sourceOf({ source }: Grant): Role | undefined {
  return source.kind === "entry" ? source.role : undefined;
}

export type Reach = Pick<Grant, "fields" | "when" | "check">;

export function isUnconditional({ when, check }: Pick<Reach, "when" | "check">): boolean {
  return [when, check].every((condition) => Object.keys(condition ?? {}).length === 0);
}

export function coverAll(grants: readonly Reach[], units: readonly string[]): boolean {
  return units.every((unit) => grants.some((grant) => isUnconditional(grant) && grant.fields.includes(unit)));
}

/** What some grants come to: one part for each condition, in a fixed order, so that equal answers read the same. */
export function combine(grants: readonly Reach[], units: readonly string[]): Reach[] {
  const nameOf = (grant: Reach): string => (isUnconditional(grant) ? "" : JSON.stringify([grant.when, grant.check]));
  return [...new Map(grants.map((grant) => [nameOf(grant), grant]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { when, check }]) => ({
      ...(name && { when, check }),
      fields: units.filter(
        (unit) =>
          grants.some((grant) => nameOf(grant) === name && grant.fields.includes(unit)) &&
          !(name && coverAll(grants, [unit])),
      ),
    }))
    .filter(({ fields }) => fields.length > 0);
}
