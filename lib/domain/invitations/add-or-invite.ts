import { transact } from "@/db/transaction";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { addCrew, type Added, type NotAdded, type Seat } from "@/lib/domain/assignments/add-crew";
import { type Terms, valuesOfTerms } from "@/lib/domain/assignments/terms";
import type { Refusal } from "@/lib/model/problems/refusal";
import { canonicalEmail } from "@/lib/model/resources/email";
import type { Actor } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import { invite, type Invited } from "./invite";

export type AddedOrInvited = (Extract<Added, { ok: true }> & { invited: Invited[] }) | NotAdded;

/** Fills every seat or none. An e-mail that is nobody's yet gets one invitation, for all its seats. */
export async function addOrInvite(
  actor: Actor,
  project: string,
  seats: readonly Seat[],
  terms: Terms = {},
): Promise<AddedOrInvited> {
  const { policy } = actor.access;
  const anyEmail = mayEver(actor.access, resourceOf(policy, "assignments"), "create");
  const names = seats.map(({ person }) => person);
  const known = await findRows(actor, resourceOf(policy, "people"), names, { anyEmail });
  const isNew = ({ person }: Seat): boolean => person.includes("@") && !known.has(person);
  const days = valuesOfTerms({ ...terms, values: undefined }, policy.settings.timeZone);
  const details = Object.keys(terms.values ?? {}).length > 0 ? terms.values : undefined;

  return transact(
    actor.db,
    async (db): Promise<AddedOrInvited> => {
      const others = seats.filter((seat) => !isNew(seat));
      const added: Added = others.length > 0 ? await addCrew({ ...actor, db }, project, others, terms) : NOBODY;
      const failure: NotAdded = added.ok
        ? { ok: false, message: "Nobody was added.", refusals: [], errors: {} }
        : added;
      const invited: Invited[] = [];
      const newcomers = groupBy(seats.filter(isNew), ({ person }) => canonicalEmail(person));
      for (const [email, wanted] of newcomers) {
        const roles = wanted.map(({ role }) => role);
        const result = await invite({ ...actor, db }, { ...days, details, email, roles, project });
        if (result.ok) invited.push(result);
        else note(failure, wanted, result);
      }
      return added.ok && invited.length === newcomers.size ? { ...added, invited } : failure;
    },
    ({ ok }) => ok,
  );
}

const NOBODY: Added = { ok: true, undo: null };

function note(failure: NotAdded, [seat]: readonly Seat[], { problems }: Refusal): void {
  const rest = new Set<string>();
  for (const { path, message } of problems) {
    const key = path[0] === "details" ? path[1] : ["from", "until"].find((each) => each === path[0]);
    if (key === undefined) rest.add(message);
    else failure.errors = { ...failure.errors, [key]: message };
  }
  if (seat && rest.size > 0) failure.refusals.push({ ...seat, message: [...rest].join(" "), isInvitation: true });
}
