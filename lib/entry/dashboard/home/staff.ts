import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { pointOfView } from "@/lib/access/viewing";
import { CHANGING } from "@/lib/model/resources/audit-actions";
import type { Actor } from "@/lib/rows/actor";
import { type HistoryEntry, loadHistory } from "@/lib/tools/history/history";
import { changesByDay, peopleByRole } from "./charts";
import { type Doubles, listDoubles } from "./doubles";
import { type Ending, listEndingSoon } from "./ending-soon";
import { listOwnerless, type Ownerless } from "./ownerless";

const SHOWN = 6;

/** A part is null where the person may see nothing of its kind. */
export interface StaffHome {
  doubles: Doubles;
  ending: Ending | null;
  ownerless: Ownerless | null;
  recent: HistoryEntry[] | null;
  byRole: Awaited<ReturnType<typeof peopleByRole>>;
  byDay: Awaited<ReturnType<typeof changesByDay>>;
}

/** For those who give roles or read the audit log, anywhere. Null for anyone else. */
export async function loadStaffHome(actor: Actor): Promise<StaffHome | null> {
  const whose = pointOfView(actor.access);
  const can = (resource: string, action: string): boolean => mayEver(whose, resourceOf(whose.policy, resource), action);
  if (!can("assignments", "create") && !can("assignments", "edit") && !can("audit", "view")) return null;

  const [doubles, ending, ownerless, recent, byRole, byDay] = await Promise.all([
    listDoubles(actor, SHOWN),
    listEndingSoon(actor, SHOWN),
    listOwnerless(actor, SHOWN),
    loadHistory(actor, { filter: { action: { in: CHANGING } }, limit: SHOWN, maxTotal: 0 }),
    peopleByRole(actor),
    changesByDay(actor),
  ]);
  return { doubles, ending, ownerless, recent: recent.ok ? recent.items : null, byRole, byDay };
}
