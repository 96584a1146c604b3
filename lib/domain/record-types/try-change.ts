import { transact } from "@/db/transaction";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { type Actor, actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { describeFills } from "./fill-defaults";
import { type Breach, findBreaches } from "./find-breaches";
import { planGrants } from "./plan-grants";
import { type Loss, planRows } from "./plan-rows";

/** What saving a change of a type would do to what is stored. It holds no value, and names only visible rows. */
export interface TypeTrial {
  ok: true;
  /** If there are any, the change needs `allowDataLoss`. */
  losses: Loss[];
  /** How many of each would be deleted or narrowed, because they name what is gone. */
  overrides: number;
  shares: number;
  breaches: Breach[];
  /** The defaults that stored rows would take. */
  fills: string[];
}

interface Tried {
  ok: true;
  after: Resource | undefined;
  breaches: Breach[];
}

/** Tries a change of a type and rolls it back. A change that consent would not let through gives its refusal. */
export async function tryTypeChange(
  actor: Actor,
  change: Pick<Change, "action" | "row" | "values" | "version">,
  alongside: readonly Change[] = [],
): Promise<TypeTrial | Refusal> {
  const stored = change.row === undefined ? null : await findRow(actor, "types", change.row);
  const before = actor.access.policy.resources.get(String(stored?.values.key ?? ""));
  const tried = await transact<Tried | Refusal>(
    actor.db,
    async (db) => {
      const own = { ...change, resource: "types", allowDataLoss: true };
      const refused = (await write({ ...actor, db }, [own, ...alongside])).outcomes.find((outcome) => !outcome.ok);
      if (refused) return refused;
      const changed = await actAs(db, actor.access.identity);
      const after = before && changed.access.policy.resources.get(before.key);
      return { ok: true, after, breaches: before && after ? await findBreaches(changed, before, after) : [] };
    },
    false,
  );
  if (!tried.ok) return tried;

  const losses = before ? (await planRows(actor, before, tried.after)).losses : [];
  const grants = before ? await planGrants(actor, before, tried.after) : [];
  const count = (key: string): number => grants.filter((grant) => grant.before.resource.key === key).length;
  const fills = before ? await describeFills(actor, before, tried.after) : [];
  return { ok: true, losses, overrides: count("overrides"), shares: count("shares"), breaches: tried.breaches, fills };
}
