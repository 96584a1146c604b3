import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";

/** The assignments given on this very project, unmasked. */
export function loadOwnAssignments(actor: Actor, project: string): Promise<StoredRow[]> {
  return loadRows(actor, resourceOf(actor.access.policy, "assignments"), (alias) =>
    isAmong({ sql: at(alias, "project"), type: "uuid" }, [project]),
  );
}
