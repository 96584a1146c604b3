import { and, or, type SQL, sql } from "drizzle-orm";
import { assignments, overrides, shares } from "@/db/schema";
import { type Access, prepareAccess } from "@/lib/access/access";
import type { ProjectSubtree, Share } from "@/lib/access/holdings";
import { rolesGiving } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { isOneOf } from "@/lib/rows/condition-sql";
import { held, loadHeld } from "@/lib/rows/holdings";
import type { Reader } from "@/lib/rows/load";
import { atOrBelow, loadProjectPaths, loadSubtree } from "@/lib/rows/project-tree";

/** All that bears on one row, whoever acts on it. */
export interface Surroundings extends ProjectSubtree {
  /** The row, and those that it is about. */
  rows: StoredRow[];
  /** Ended ones too. */
  shares: Share[];
  /** True of the assignments whose role applies to the row. */
  applies: SQL;
  /** True of those, and of the ones that a share with a project role reaches. */
  bears: SQL;
}

export async function loadSurroundings({ db, access }: Reader, row: StoredRow): Promise<Surroundings> {
  const rows = withAbout(row);
  const [ids, places] = [rows.map(({ id }) => id), rows.flatMap((each) => each.places)];
  // A person belongs to the projects below their assignments too.
  const isPerson = rows.some(({ resource }) => resource.belongs === "crews");
  const [subtree, shared] = await Promise.all([
    isPerson ? loadSubtree(db, places) : loadAbove(db, places),
    db
      .select()
      .from(shares)
      .where(or(isOneOf(shares.row, ids), isOneOf(shares.id, ids))),
  ]);

  const applies = sql`(${held.project} is null or ${isOneOf(held.project, new Set(subtree.projects.flat()))})`;
  const recipients = rolesGiving(
    access.policy,
    shared.flatMap(({ role }) => role ?? []),
  );
  const isBelow = rows.some(({ resource }) => resource.belongs === "nowhere")
    ? sql`true`
    : sql`${held.project} in ${atOrBelow(places)}`;
  const bears =
    recipients.length > 0 ? sql`(${applies} or (${isOneOf(held.role, recipients)} and ${isBelow}))` : applies;
  return { ...subtree, rows, shares: shared, applies, bears };
}

/** Each person's access as far as it bears on the row, and for no other use. One query serves them all. */
export async function accessesAround(
  { db, access: { policy, clock } }: Reader,
  around: Surroundings,
  people: readonly StoredRow[],
): Promise<Access[]> {
  const isTheirs = isOneOf(
    held.person,
    people.map(({ id }) => id),
  );
  const heldBy = groupBy(await loadHeld(db, and(isTheirs, around.bears), clock.now), ({ person }) => person);
  return people.map(({ id, values }) => {
    const own = heldBy.get(id) ?? [];
    const projects = [...around.projects, ...own.map(({ projectPath }) => projectPath)];
    const holdings = { assignments: own, projects, overrides: around.overrides, shares: around.shares };
    return prepareAccess({ policy, clock, identity: { kind: "person", id }, person: values, holdings });
  });
}

async function loadAbove(db: Reader["db"], places: readonly string[]): Promise<ProjectSubtree> {
  const projects = [...(await loadProjectPaths(db, places)).values()];
  return { projects, overrides: await db.select().from(overrides).where(isOneOf(overrides.project, projects.flat())) };
}

function withAbout(row: StoredRow): StoredRow[] {
  return row.about ? [row, ...withAbout(row.about)] : [row];
}
