import { or } from "drizzle-orm";
import { memberships } from "@/db/schema";
import type { ShapeOf } from "@/lib/access/stored-row";
import { textsOf } from "@/lib/model/resources/value";
import { isOneOf } from "@/lib/rows/condition-sql";
import { effectsOn, fault, isValid, kept, type Batch, type Hooks, type Run } from "@/lib/rows/write/draft";
import { repeatsAmong } from "../assignments/to-groups";
import { forbidByHand } from "../groups/provider";
import type { Membership } from "./declaration";
import { judgeMemberships } from "./delegation";
import { followNesting } from "./nesting";

export const membershipHooks: Hooks<ShapeOf<"_memberships">> = {
  check,
  delegate: (run) =>
    judgeMemberships(
      run,
      run.drafts.filter(isValid).map((draft) => ({
        draft,
        before: draft.before && draft.before.values,
        after: draft.after && draft.after.values,
      })),
    ),
  whenStored: followNesting,
  atCommit: refuseRepeats,
};

async function check(run: Run<ShapeOf<"_memberships">>): Promise<void> {
  await forbidByHand(run);
  for (const draft of kept(run)) {
    const { person, subgroup, manager } = draft.after.values;
    if (!person === !subgroup) fault(draft, ["person"], "Choose either a person or a subgroup.");
    else if (subgroup && manager) fault(draft, ["manager"], "Only a person can be a manager.");
  }
}

/** A member is in a group once at a time, so that one removal takes them out. */
async function refuseRepeats({ db, access, effects }: Batch): Promise<void> {
  const given = effectsOn(effects, "_memberships").filter(({ after }) => after);
  if (given.length === 0) return;
  const ids = (key: string): Set<string> => new Set(given.flatMap(({ after }) => textsOf(after?.values[key])));
  const stored = await db
    .select()
    .from(memberships)
    .where(or(isOneOf(memberships.person, ids("person")), isOneOf(memberships.subgroup, ids("subgroup"))));
  const nameOf = ({ group, person, subgroup }: Membership): string => `${group} ${person ?? subgroup}`;
  for (const { cause, after } of repeatsAmong(given, stored, nameOf, access.clock.now)) {
    const member = after?.values.person ? "person" : "subgroup";
    fault(cause, [member], `This ${member} is already in the group at that time.`, "duplicate");
  }
}
