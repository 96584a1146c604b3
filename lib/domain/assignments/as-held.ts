import type { Row } from "@/lib/model/resources/value";
import { periodOf } from "./as-shown";
import { desc, type SQL } from "drizzle-orm";
import { held } from "@/db/schema";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { RowOf } from "@/lib/access/stored-row";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import type { Actor } from "@/lib/rows/actor";
import { loadByIds } from "@/lib/rows/load";
import { STANDINGS } from "./crew";
/** An assignment as one person holds it. */
export interface AsHeld {
  stored: RowOf<"assignments">;
  /** Masked. One that a group gives names the member as its `person`, and lasts only while they are in the group. */
  row: Row;
}

/**
 * What is held and passes a test of `held`, where the actor sees who holds it. With a `project`, each is masked as if
 * it were given there. What a group no longer gives is left out, since its present members may never have had it.
 */
export async function loadAsHeld(actor: Actor, where: SQL | undefined, project?: string): Promise<AsHeld[]> {
  const { db, access } = actor;
  const all = await db.select().from(held).where(where).orderBy(held.id, desc(held.until));
  const ids = all.map(({ id }) => id);
  const rows = await loadByIds(actor, resourceOf(access.policy, "assignments"), ids);
  const byId = new Map(rows.map((row) => [row.id, row]));
  const seen = all.flatMap(({ id, person, through, ...period }): AsHeld[] => {
    const stored = byId.get(id);
    const own = stored && mask(access, project ? { ...stored, places: [project] } : stored);
    if (!own || !("person" in own)) return [];
    // As `periodAsSeen` does in SQL.
    const known = (["from", "until"] as const).filter((key) => key in own || period[key] !== stored.values[key]);
    const row = { ...own, person, ...Object.fromEntries(known.map((key) => [key, period[key]])) };
    return through && periodOf(access, row).standing === "ended" ? [] : [{ stored, row }];
  });
  // Someone who is in a group in two ways has its role once, in the way that is most present.
  seen.sort(compareBy(({ row }) => STANDINGS.indexOf(periodOf(access, row).standing)));
  return [...groupBy(seen, ({ row }) => `${row.id} ${row.person}`).values()].flatMap((ways) => ways.slice(0, 1));
}
