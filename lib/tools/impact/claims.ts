import type { PossibleDifference } from "@/lib/access/abilities";
import { isPossible, textOf } from "@/lib/access/possible";
import type { Leaf } from "@/lib/access/predicate";
import { groupBy } from "@/lib/base/group-by";
import { all, leaves, mapLeaves, not } from "@/lib/model/conditions/logic";
import type { Resource } from "@/lib/model/resources/resource";
import type { Comparing } from "./comparing";
import { placesMatching } from "./matching";
import type { Prospect } from "./prospects";
import { type Cell, only, type Shift } from "./shift";

/** A decision on their rows reads more than one project and the row's own values, even with no condition. */
export const NEVER_ALIKE = ["people", "shares", "api-keys"];

/** Differences that apply to the same rows, if there are any such rows in these places. */
export interface Claim {
  cells: readonly Cell[];
  differences: PossibleDifference[];
  /** It speaks for them all. */
  first: PossibleDifference;
}

export function claimsOf(prospects: readonly Prospect[]): Claim[] {
  return prospects.flatMap(({ cells, differences }) =>
    [...groupBy(differences, testOf).values()].flatMap((same) =>
      same[0] ? { cells, differences: same, first: same[0] } : [],
    ),
  );
}

/** The log is compared as a right, since each entry shows only with its row. */
export function hasRows({ key, external }: Resource): boolean {
  return !external && key !== "audit";
}

/** There is no stored row to decide it on. */
export function isRight({ first: { resource, action } }: Claim): boolean {
  return action === "create" || !hasRows(resource);
}

/** Which rows it applies to depends on who acts. */
export function isPersonal({ first: { resource, extent } }: Claim): boolean {
  const readsActor = (leaf: Leaf): boolean =>
    leaf.kind === "comparison" && [leaf.left, leaf.right].some((each) => each.from === "value" && each.bound);
  return NEVER_ALIKE.includes(resource.key) || leaves(extent).some(readsActor);
}

/** What is left to say of a claim that no stored row bears out. A row to come is shared with nobody yet. */
export function asLater({ cells, differences, first }: Claim): Shift[] {
  const isLikely = isPossible(mapLeaves<Leaf>(first.extent, (leaf) => leaf.kind !== "among" && leaf));
  return isLikely && cells.length > 0 ? [{ status: "later", differences, cells }] : [];
}

/** Looks for the rows in SQL, once for each test. `standings` are the places where each person has a role. */
export async function confirmAgainstRows(
  { after, touched }: Comparing,
  claims: readonly Claim[],
  standings: readonly Cell[],
): Promise<Shift[]> {
  const shifts: Shift[] = [];
  for (const same of groupBy(claims, ({ first }) => testOf(first)).values()) {
    const { resource, extent } = same[0]?.first ?? {};
    if (!resource || extent === undefined) continue;
    const rows = touched?.get(resource.key);
    const test = all<Leaf>([extent, !rows || not<Leaf>({ kind: "among", rows })]);
    const asked = new Set(same.flatMap(({ cells }) => cells.map(({ project }) => project)));
    const places = await placesMatching(after, resource, test, [...asked]);
    for (const claim of same) {
      const [now, later] = split(claim.cells, places, standings);
      if (now.length > 0) shifts.push({ status: "now", differences: claim.differences, cells: now });
      shifts.push(...asLater({ ...claim, cells: later }));
    }
  }
  return shifts;
}

/** The cells that have such a row, and the others. */
function split(
  cells: readonly Cell[],
  places: ReadonlySet<string | null>,
  standings: readonly Cell[],
): [Cell[], Cell[]] {
  if (cells[0]?.project !== null || places.has(null) || places.size === 0)
    return [cells.filter(({ project }) => places.has(project)), cells.filter(({ project }) => !places.has(project))];

  // Across the workspace it takes a row on a project where the person has no role, since those are judged apart.
  const own = new Map<string, number>();
  for (const { people } of standings.filter(({ project }) => places.has(project)))
    for (const person of people) own.set(person, (own.get(person) ?? 0) + 1);
  const isReached = (person: string): boolean => (own.get(person) ?? 0) < places.size;
  return [only(cells, isReached), only(cells, (person) => !isReached(person))];
}

function testOf({ resource, action, extent }: PossibleDifference): string {
  return `${resource.key} ${action === "create"} ${textOf(extent)}`;
}
