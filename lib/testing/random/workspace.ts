import fc from "fast-check";
import type { Database } from "@/db/client";
import { transact } from "@/db/transaction";
import { PRIVACY_LEVELS } from "@/lib/model/resources/definitions";
import type { Values } from "@/lib/model/resources/value";
import { actAs } from "@/lib/rows/actor";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { created, edited } from "../changes";
import { anyAssignment, anyMembership, anyOverride, anyRole, anyShare } from "./parts";
import { GROUPS, ITEMS, MEMOS, PEOPLE, PROJECT_ROLES, PROJECTS, TYPES, WORKSPACE_ROLES } from "./types";
import { anyValues } from "./values";

const types = [
  ...Object.entries(TYPES).flatMap(([key, type]) => (type.scope ? created("types", { key, ...type }) : [])),
  ...Object.entries(TYPES).flatMap(([key, type]) => (type.scope ? [] : edited("types", key, type))),
];

const groups = GROUPS.map((key) => created("_groups", { key, name: key }));

const roles = [
  ...Object.entries({ workspace: WORKSPACE_ROLES, project: PROJECT_ROLES }).flatMap(([scope, keys]) =>
    keys.map((key, index) =>
      anyRole(key).map((lists) => created("roles", { key, name: key, scope, rank: 10 * (index + 1), ...lists })),
    ),
  ),
  ...["everyone", "signed-in"].map((key) => anyRole(key).map((lists) => edited("roles", key, lists))),
];

const people = PEOPLE.map((key, index) =>
  fc
    // Nobody holds a role yet, so nobody has the field that a role brings.
    .tuple(anyValues("people", ["kit"]), fc.constantFrom(...PRIVACY_LEVELS), fc.constantFrom(true, true, index < 3))
    .map(([values, phone, active]) =>
      created("people", { key, name: key, email: `${key}@example.test`, active, privacy: { phone }, ...values }),
    ),
);

const projects = PROJECTS.map((key, index) =>
  fc
    .tuple(anyValues("projects"), fc.constantFrom(null, ...PROJECTS.slice(0, index)))
    .map(([values, parent]) => created("projects", { key, name: key, parent, ...values })),
);

/** Memos name each other, also in loops, so those references are set once all are there. */
const LINKS = ["above", "beside"];
const links = MEMOS.map((key) =>
  anyValues("memos", ["title", "item", "team"]).map((values) => edited("memos", key, values)),
);

const records = Object.entries({ items: ITEMS, memos: MEMOS }).flatMap(([type, keys]) =>
  keys.map((key) =>
    fc
      .tuple(anyValues(type, LINKS), fc.constantFrom(...PEOPLE), fc.constantFrom(...PROJECTS))
      .map(([values, owner, project]) =>
        created(type, { key, owner, ...(type === "items" && { project }), ...values }),
      ),
  ),
);

/** Keyed as `shares-0`, `shares-1` and so on. Half the shares of people are given by the people themselves. */
function several(resource: string, values: fc.Arbitrary<Values>, count: number): fc.Arbitrary<Change>[] {
  return Array.from({ length: count }, (_, index) =>
    values.map((each) => {
      const isOwn = resource === "shares" && each.resource === "people" && index % 2 === 0;
      return created(resource, { key: `${resource}-${index}`, ...each, ...(isOwn && { sharedBy: each.row }) });
    }),
  );
}

/** A random workspace, as the changes that build it in an empty database. */
export const anyWorkspace: fc.Arbitrary<Change[]> = fc
  .tuple(
    ...roles,
    ...people,
    ...projects,
    ...records,
    ...links,
    ...several("_memberships", anyMembership(), 7),
    ...several("assignments", anyAssignment(), 10),
    ...several("overrides", anyOverride, 8),
    ...several("shares", anyShare, 6),
  )
  .map((changes) => withoutRepeats([...types, ...groups, ...changes.flatMap(withRival)]));

/** Builds a workspace through the write path, runs the work on it, and leaves the database as it was. */
export function inWorkspace<Result>(
  db: Database,
  changes: readonly Change[],
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const build = async (tx: Database): Promise<Result> => {
    const { outcomes } = await write(await actAs(tx, { kind: "operator" }), changes);
    const refused = outcomes.find((outcome) => !outcome.ok);
    if (refused) throw new Error(`A random workspace was refused: ${refused.message}`);
    return work(tx);
  };
  return transact(db, build, false);
}

/** By chance alone, an override of a field would seldom meet one of its whole action on the same project. */
function withRival(change: Change, index: number): Change[] {
  const { key, field, effect } = change.values ?? {};
  if (change.resource !== "overrides" || !field || index % 2 === 0) return [change];
  const rival = { key: `${key}-rival`, field: null, effect: effect === "allow" ? "remove" : "allow" };
  return [change, created("overrides", { ...change.values, ...rival })];
}

/** A holder has a role once in a place, a member is in a group once, and a project has one override for a cell. */
function withoutRepeats(changes: readonly Change[]): Change[] {
  const seen = new Set<string>();
  return changes.filter(({ resource, values = {} }) => {
    if (!["assignments", "overrides", "_memberships"].includes(resource)) return true;
    const cell = JSON.stringify(
      ["person", "_group", "group", "subgroup", "role", "project", "resource", "action", "field"].map(
        (key) => values[key],
      ),
    );
    return !seen.has(cell) && seen.add(cell);
  });
}
