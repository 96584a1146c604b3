import fc from "fast-check";
import type { Entry } from "@/lib/model/resources/definitions";
import type { Values } from "@/lib/model/resources/value";
import type { Change } from "@/lib/rows/write/change";
import { created, deleted, edited } from "../changes";
import { anyAssignment, anyEntry, anyMembership, anyOverride, anyPeriod, anyShare } from "./parts";
import { LATER, PEOPLE, PROJECT_ROLES, PROJECTS, WORKSPACE_ROLES } from "./types";
import { anyWorkspace } from "./workspace";

/** Not an administrator, but free to change assignments, roles, overrides and shares as far as delegation lets them. */
export const MANAGER = "ann";

const MANAGE = ["view", "create", "edit", "delete"];
const FINDING: Entry[] = [
  { resource: "people", actions: ["view"], fields: ["name"] },
  { resource: "projects", actions: ["view"], fields: ["name"] },
  ...["assignments", "overrides", "roles", "_groups", "_memberships"].map((resource) => ({
    resource,
    actions: MANAGE,
  })),
  ...["items", "projects", "memos", "people"].map((resource) => ({ resource, actions: ["share"] })),
];
const BROAD: Entry[] = [
  { resource: "items", actions: [...MANAGE, "share", "approve"] },
  { resource: "projects", actions: [...MANAGE, "share"] },
  { resource: "people", actions: ["view", "edit"] },
  { resource: "audit", actions: ["view"] },
  { resource: "shares", actions: MANAGE },
];

/** The roles that rank above the manager. */
export const SENIOR_ROLES = ["director", "patron"];

/** A role above the manager's, which may include lower ones, and someone else who holds it. */
function anySenior(key: string, scope: "workspace" | "project", rank: number): fc.Arbitrary<Change[]> {
  const isWide = scope === "workspace";
  return fc
    .tuple(
      anyEntry(scope),
      fc.subarray(isWide ? WORKSPACE_ROLES : PROJECT_ROLES, { maxLength: 1 }),
      fc.constantFrom(...PEOPLE.filter((person) => person !== MANAGER)),
      fc.constantFrom(...PROJECTS),
      anyPeriod,
    )
    .map(([entry, includes, person, project, period]) => [
      created("roles", { key, name: key, scope, rank, includes, allow: [...BROAD.slice(0, 3), entry] }),
      created("assignments", { person, role: key, project: isWide ? null : project, ...period }),
    ]);
}

/** A random workspace in which the manager holds much, on one project or everywhere, and often only for a time. */
export const anyManagedWorkspace: fc.Arbitrary<Change[]> = fc
  .tuple(
    anyWorkspace,
    fc.constantFrom(null, null, ...PROJECTS.slice(0, 2)),
    fc.subarray(BROAD, { minLength: 3 }),
    fc.constantFrom(null, ...LATER),
    anySenior("director", "workspace", 80),
    anySenior("patron", "project", 70),
  )
  .map(([changes, project, allow, until, ...seniors]) => [
    ...changes,
    ...seniors.flat(),
    created("roles", { key: "manager", name: "Manager", scope: "workspace", rank: 60, allow: FINDING }),
    created("roles", { key: "insider", name: "Insider", scope: project ? "project" : "workspace", rank: 40, allow }),
    created("assignments", { person: MANAGER, role: "manager" }),
    created("assignments", { key: "insider", person: MANAGER, role: "insider", project, until }),
  ]);

/** One change of an assignment, a membership, a role, an override or a share of that workspace. Many aim at the manager's own gain. */
export function anyDelegation(workspace: readonly Change[]): fc.Arbitrary<Change> {
  const stored = (resource: string): Values[] =>
    workspace
      .filter((change) => change.resource === resource && change.action === "create")
      .map(({ values }) => values as Values);
  const keyOf = (resource: string): fc.Arbitrary<string> =>
    fc.constantFrom(...stored(resource).flatMap(({ key }) => (key ? String(key) : [])));
  const holdings = Object.entries({
    assignments: anyAssignment(),
    _memberships: anyMembership(),
    overrides: anyOverride,
    shares: anyShare,
  });
  const roles = stored("roles").filter(({ key }) => [...WORKSPACE_ROLES, ...PROJECT_ROLES].includes(String(key)));

  return fc.oneof(
    ...holdings.flatMap(([resource, values]) => [
      values.map((each) => created(resource, each)),
      keyOf(resource).map((row) => deleted(resource, row)),
    ]),
    { arbitrary: anyAssignment([MANAGER]).map((values) => created("assignments", values)), weight: 2 },
    fc.tuple(keyOf("assignments"), anyPeriod).map(([row, period]) => edited("assignments", row, period)),
    anyMembership([MANAGER]).map((values) => created("_memberships", values)),
    fc.tuple(keyOf("_memberships"), anyPeriod).map(([row, period]) => edited("_memberships", row, period)),
    keyOf("assignments").map((row) => edited("assignments", row, { person: MANAGER })),
    fc
      .tuple(keyOf("overrides"), anyOverride)
      .map(([row, { role, effect }]) => edited("overrides", row, { role, effect })),
    keyOf("shares").map((row) => edited("shares", row, { until: null, fields: null })),
    { arbitrary: fc.oneof(...roles.map(anyRoleEdit)), weight: 4 },
  );
}

function anyRoleEdit(role: Values): fc.Arbitrary<Change> {
  const key = String(role.key);
  const peers = role.scope === "project" ? PROJECT_ROLES : WORKSPACE_ROLES;
  const allow = role.allow as Entry[];
  return fc
    .oneof(
      anyEntry(role.scope === "project" ? "project" : "workspace").map((entry) => ({ allow: [...allow, entry] })),
      fc.constant({ allow: allow.map(({ when, ...entry }) => entry) }),
      anyEntry(role.scope === "project" ? "project" : "workspace").map((entry) => ({
        deny: [...(role.deny as Entry[]), entry],
      })),
      fc.constant({ deny: (role.deny as Entry[]).slice(1) }),
      fc.subarray(peers.slice(0, peers.indexOf(key))).map((includes) => ({ includes })),
    )
    .map((values) => edited("roles", key, values));
}
