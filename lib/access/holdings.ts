import type { Values } from "@/lib/model/resources/value";

/** `from` is inclusive and `until` exclusive. An empty end is open. */
export interface Period {
  from: string | null;
  until: string | null;
}

/** A role as one person holds it. One that a group gives lasts only while they are in the group. */
export interface Assignment extends Period {
  id: string;
  person: string;
  role: string;
  project: string | null;
  /** The values of its added fields, which a project role's conditions can read. */
  added?: Values;
  /** Where a group gives it, the person's own membership, and the groups from that one out to the one that has it. */
  membership?: string | null;
  through?: string[] | null;
}

/** An assignment as it is stored, for a person or for a group. */
export type StoredAssignment = Omit<Assignment, "person"> & { person: string | null; _group: string | null };

/** A person's place in a group, directly or through a subgroup. Its `id` is that of their own membership. */
export interface InGroup extends Period {
  id: string;
  group: string;
  /** The groups from their own out to this one. */
  through: string[];
  manager: boolean;
}

export type Override = {
  id: string;
  project: string;
  role: string;
  resource: string;
  action: string;
  field: string | null;
  effect: "allow" | "remove";
  /** A stored override has these. */
  createdBy?: string | null;
  createdAt?: string;
  updatedAt?: string;
};

export interface Share {
  id: string;
  resource: string;
  row: string;
  /** For an external row, the key that `row` was made from. */
  rowKey?: string | null;
  person: string | null;
  _group?: string | null;
  role: string | null;
  actions: string[];
  fields: string[] | null;
  until: string | null;
  sharedBy: string | null;
  /** A stored share has the project of its row. */
  project?: string | null;
}

/** A project's id, after the ids of its ancestors from the root down. */
export type ProjectPath = readonly string[];

/** Some projects, with every override that bears on them. */
export interface ProjectSubtree {
  projects: readonly ProjectPath[];
  overrides: readonly Override[];
}

/** Everything stored that decides one person's access, now or later. Its projects are those that the assignments reach. */
export interface Holdings extends ProjectSubtree {
  assignments: readonly Assignment[];
  shares: readonly Share[];
  groups: readonly InGroup[];
}

export const NO_HOLDINGS: Holdings = { assignments: [], projects: [], overrides: [], shares: [], groups: [] };

export function idOf(projectPath: ProjectPath): string {
  return projectPath.at(-1) ?? "";
}

export function isCurrent({ from, until }: Period, now: string): boolean {
  return (from === null || from <= now) && !hasEnded({ until }, now);
}

export function hasEnded({ until }: Pick<Period, "until">, now: string): boolean {
  return until !== null && until <= now;
}

/** Whether `outer` holds at every moment of `inner` that is still to come. */
export function covers(outer: Period, inner: Period, now: string): boolean {
  if (hasEnded(inner, now)) return true;
  const start = inner.from !== null && inner.from > now ? inner.from : now;
  return isCurrent(outer, start) && (outer.until === null || (inner.until !== null && inner.until <= outer.until));
}

/** Whether the two share a moment that is still to come. */
export function overlaps(a: Period, b: Period, now: string): boolean {
  const start = [a.from, b.from].reduce<string>(
    (latest, from) => (from !== null && from > latest ? from : latest),
    now,
  );
  return !hasEnded(a, start) && !hasEnded(b, start);
}

/** The moments that both have. */
export function commonPeriod(a: Period, b: Period): Period {
  const from = a.from === null || (b.from !== null && b.from > a.from) ? b.from : a.from;
  const until = a.until === null || (b.until !== null && b.until < a.until) ? b.until : a.until;
  return { from, until };
}

/** It sorts after every moment, since letters come after digits. */
export const FOR_EVER = "for ever";

/** The first moment from `moment` on at which none of these holds. */
export function heldUntil(periods: readonly Period[], moment: string): string {
  const current = periods.find((period) => isCurrent(period, moment));
  if (!current) return moment;
  return current.until === null ? FOR_EVER : heldUntil(periods, current.until);
}

/** The moments after this one at which one of these assignments, groups or shares starts or ends, in order. */
export function changesAfter({ assignments, shares, groups }: Holdings, now: string): string[] {
  return [
    ...[...assignments, ...groups].flatMap(({ from, until }) => [from, until]),
    ...shares.map(({ until }) => until),
  ]
    .filter((moment): moment is string => moment !== null && moment > now)
    .sort();
}
