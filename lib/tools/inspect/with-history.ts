import { and, eq, lte } from "drizzle-orm";
import { assignments } from "@/db/schema";
import { type Access, personId, prepareAccess } from "@/lib/access/access";
import type { AccessQuery } from "@/lib/access/explain/finding";
import { hasEnded } from "@/lib/access/holdings";
import type { Actor } from "@/lib/rows/actor";
import { held } from "@/lib/rows/holdings";
import { loadSurroundings } from "./surroundings";

/** The same access, whose holdings also have the ended assignments and shares that bore on the row. */
export async function withHistory(asker: Actor, access: Access, { row }: AccessQuery): Promise<Access> {
  const { holdings, clock } = access;
  const id = personId(access);
  const around = await loadSurroundings(asker, row);
  const ended = id
    ? await asker.db
        .select()
        .from(held)
        .where(and(eq(held.person, id), lte(held.until, clock.now), around.applies))
    : [];
  return prepareAccess({
    ...access,
    holdings: {
      assignments: [...holdings.assignments, ...ended],
      projects: [...holdings.projects, ...around.projects],
      overrides: [...new Map([...holdings.overrides, ...around.overrides].map((each) => [each.id, each])).values()],
      shares: [...holdings.shares, ...around.shares.filter((share) => hasEnded(share, clock.now))],
    },
  });
}
