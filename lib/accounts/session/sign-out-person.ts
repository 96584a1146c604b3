import { transact } from "@/db/transaction";
import { may } from "@/lib/access/decide";
import { whyNotManage } from "@/lib/access/delegation/people";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { loadColleagues } from "@/lib/rows/holdings";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { endSessionsOf } from "./sessions";

/** Ends every session of a person. */
export function signOutPerson(actor: Actor, personName: string, version?: number): Promise<Outcome> {
  return transact(
    actor.db,
    async (db) => {
      const outcome = await writeOne(
        { ...actor, db },
        { resource: "people", action: "sign-out", row: personName, version },
      );
      if (outcome.ok) await endSessionsOf(db, outcome.id);
      return outcome;
    },
    ({ ok }) => ok,
  );
}

/** Whether to offer the button. */
export async function maySignOutPerson(actor: Actor, personName: string): Promise<boolean> {
  const person = await findRow(actor, "people", personName);
  if (!person || !may(actor.access, "sign-out", person)) return false;
  return !whyNotManage(actor.access, (await loadColleagues(actor, [person.id]))(person.id));
}
