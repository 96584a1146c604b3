import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import type { Resources } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { actAs } from "@/lib/rows/actor";
import { loadRows } from "@/lib/rows/load";

/** A whole workspace as plain rows, at one moment. */
export interface Snapshot {
  resources: Resources;
  rows: Record<string, Values[]>;
  now: string;
}

/** Reads every resource, or on top of an earlier snapshot only these. */
export async function takeSnapshot(db: Database, earlier?: Snapshot, only?: string[]): Promise<Snapshot> {
  const operator = await actAs(db, { kind: "operator" });
  const { policy, clock } = operator.access;
  const rows = { ...earlier?.rows };
  for (const resource of policy.resources.values()) {
    if (resource.external || only?.includes(resource.key) === false) continue;
    rows[resource.key] = (await loadRows(operator, resource, () => sql`true`)).map((row) => row.values);
  }
  return at({ resources: policy.resources, rows, now: clock.now }, clock.now);
}

/** The same workspace at another moment, when people hold other roles. */
export function at(snapshot: Snapshot, now: string): Snapshot {
  const people = rowsOf(snapshot, "people").map((person) => {
    const held = currentAssignments({ ...snapshot, now }, person);
    const keys = (some: Values[]): string[] | null =>
      some.length > 0 ? [...new Set(some.map(({ role }) => String(role)))].sort() : null;
    const groups = [...new Set(groupsOf({ ...snapshot, now }, person))].sort();
    return {
      ...person,
      _groups: groups.length > 0 ? groups : null,
      roles: keys(held.filter(({ project }) => !project)),
      projectRoles: keys(held.filter(({ project }) => project)),
    };
  });
  return { ...snapshot, now, rows: { ...snapshot.rows, people } };
}

export function rowsOf(snapshot: Snapshot, resource: string): Values[] {
  return snapshot.rows[resource] ?? [];
}

export function rowOf(snapshot: Snapshot, resource: string, name: unknown): Values | undefined {
  return name ? rowsOf(snapshot, resource).find(({ id, key }) => id === name || key === name) : undefined;
}

export const currentAssignments = remembered((snapshot, who: Values | null): Values[] =>
  rowsOf(snapshot, "assignments").filter(
    (each) =>
      isNow(snapshot, each) &&
      (each._group ? groupsOf(snapshot, who).includes(String(each._group)) : each.person === who?.id),
  ),
);

export const currentMemberships = remembered((snapshot, member: unknown): Values[] =>
  rowsOf(snapshot, "_memberships").filter((each) => isNow(snapshot, each) && (each.person ?? each.subgroup) === member),
);

/** The groups that a person is in, and those around them. */
export function groupsOf(snapshot: Snapshot, who: Values | null): string[] {
  const around = (member: unknown): string[] =>
    currentMemberships(snapshot, member).flatMap(({ group }) => [String(group), ...around(group)]);
  return around(who?.id);
}

function isNow({ now }: Snapshot, { from, until }: Values): boolean {
  return (!from || String(from) <= now) && (!until || now < String(until));
}

/** A project and its ancestors, nearest first. */
export const upward = remembered((snapshot, id: unknown): string[] => {
  const project = rowOf(snapshot, "projects", id);
  return project ? [String(project.id), ...upward(snapshot, project.parent)] : [];
});

/** A snapshot never changes, and a property test asks it the same things millions of times. */
export function remembered<Key, Answer>(
  ask: (snapshot: Snapshot, key: Key) => Answer,
): (snapshot: Snapshot, key: Key) => Answer {
  const known = new WeakMap<Snapshot, Map<Key, Answer>>();
  return (snapshot, key) => {
    let answers = known.get(snapshot);
    if (!answers) known.set(snapshot, (answers = new Map()));
    if (!answers.has(key)) answers.set(key, ask(snapshot, key));
    return answers.get(key) as Answer;
  };
}
