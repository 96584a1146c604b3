import { and, gt, isNotNull, isNull, or } from "drizzle-orm";
import { assignments, overrides, shares } from "@/db/schema";
import { type Access, prepareAccess } from "@/lib/access/access";
import type { Holdings } from "@/lib/access/holdings";
import { type Policy, resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/group-by";
import { loadByIds, type Reader } from "@/lib/rows/load";
import { isOneOf, loadAssignments, loadLineages } from "@/lib/rows/load-holdings";

/** A change that is not stored: another policy, and what becomes of a person's holdings. */
export interface Supposition {
  policy: Policy;
  adjust?: (holdings: Holdings) => Holdings;
}

/** Someone's access on one project or, with null, where no project role of theirs applies. A null person is a visitor. */
export type AccessAt = (person: string | null, project: string | null, supposition?: Supposition) => Access;

/** Reads what these people hold on these projects, in a fixed number of queries. */
export async function loadSituation(
  reader: Reader,
  people: readonly string[],
  projects: readonly string[],
): Promise<AccessAt> {
  const { db } = reader;
  const { policy, clock } = reader.access;
  const lineages = await loadLineages(db, projects);
  const [rows, held, overridden, shared] = await Promise.all([
    loadByIds(reader, resourceOf(policy, "people"), people),
    loadAssignments(db, isOneOf(assignments.person, people), clock.now),
    db
      .select()
      .from(overrides)
      .where(isOneOf(overrides.project, new Set([...lineages.values()].flat()))),
    db
      .select()
      .from(shares)
      .where(
        and(
          or(isNotNull(shares.role), isOneOf(shares.person, people)),
          or(isNull(shares.until), gt(shares.until, clock.now)),
        ),
      ),
  ]);
  const values = new Map(rows.map((row) => [row.id, row.values]));
  const [heldBy, overridesOn] = [groupBy(held, ({ person }) => person), groupBy(overridden, ({ project }) => project)];

  return (id, project, { policy: supposed, adjust } = { policy }) => {
    const lineage = lineages.get(project) ?? [];
    const isAbove = (place: string | null): boolean => place === null || lineage.includes(place);
    const holdings: Holdings = {
      assignments: (heldBy.get(id ?? "") ?? []).filter((each) => isAbove(each.project)),
      projects: lineage.length > 0 ? [lineage] : [],
      overrides: lineage.flatMap((each) => overridesOn.get(each) ?? []),
      shares: shared.filter(
        (share) => [null, id].includes(share.person) && (project === null || isAbove(share.project)),
      ),
    };
    return prepareAccess({
      policy: supposed,
      clock,
      identity: id === null ? { kind: "visitor" } : { kind: "person", id },
      person: values.get(id ?? "") ?? null,
      holdings: adjust?.(holdings) ?? holdings,
    });
  };
}
