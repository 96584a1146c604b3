import { resourceOf } from "@/lib/access/policy";
import { noSuchRow, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { wayToEnd } from "./held-roles";

/** Ends an assignment now. Where there is no way to, the write path is still asked, as it gives the reason. */
export async function endRole(actor: Actor, id: string, version: number): Promise<Outcome> {
  const { access } = actor;
  const row = await findRow(actor, "assignments", id);
  if (!row) return refusal("not-found", noSuchRow(resourceOf(access.policy, "assignments")));
  const change = { resource: "assignments", row: row.id, version };
  if (wayToEnd(access, row) !== "edit") return writeOne(actor, { ...change, action: "delete" });
  return writeOne(actor, { ...change, action: "edit", values: { until: access.clock.now } });
}
