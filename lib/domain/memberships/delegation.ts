import { NIL } from "uuid";
import { personId, type Access } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotAssign, whyNotLift, whyNotUnassign } from "@/lib/access/delegation/assignments";
import { turnsAgainstSenior, whyNotLimit, type HeldBy } from "@/lib/access/delegation/outranking";
import { withOnlyShares } from "@/lib/access/delegation/passing-on";
import { turnsInFavour } from "@/lib/access/delegation/role-conditions";
import { whyNotShare } from "@/lib/access/delegation/shares";
import { commonPeriod, covers, hasEnded } from "@/lib/access/holdings";
import { roleOf } from "@/lib/access/policy";
import type { RowOf, StoredRow } from "@/lib/access/stored-row";
import type { Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { loadHeldBy } from "@/lib/rows/holdings";
import { withFacts } from "@/lib/rows/load";
import { forbid, type Draft } from "@/lib/rows/write/draft";
import { whyNotGive } from "../assignments/hooks";
import { loadMembersToJudge, mayGiveToAnyone } from "../assignments/to-groups";
import { groupsManaged } from "../groups/managers";
import type { Membership } from "./declaration";
import { loadGiven, type Given } from "./given";

// A group is no way round delegation: joining one gives all that it holds, and leaving one takes that away.

const ASK = "Ask a manager of the group or an administrator.";

interface MembershipChange {
  draft: Draft;
  before: Membership | null;
  after: Membership | null;
}

/** One member gaining or losing all that a group gives. */
interface Move {
  event: "gained" | "lost";
  membership: Membership;
  given: Given;
}

export async function judgeMemberships(run: Actor, all: readonly MembershipChange[]): Promise<void> {
  const { access } = run;
  const { now } = access.clock;
  const rows = all.flatMap(({ before, after }) => after ?? before ?? []);
  if (rows.length === 0) return;
  const membersOf = await loadMembersToJudge(
    run,
    rows.flatMap(({ subgroup }) => subgroup ?? []),
  );
  const peopleOf = ({ person, subgroup }: Membership): string[] => (person ? [person] : membersOf(subgroup ?? NIL));
  const [givenBy, heldBy] = await Promise.all([
    loadGiven(
      run,
      rows.map(({ group }) => group),
    ),
    loadHeldBy(run, rows.flatMap(peopleOf)),
  ]);
  for (const { draft, before, after } of all) {
    const isNamed = after?.manager === true && !before?.manager;
    const gained = after && (isNamed || !(before ? covers(before, after, now) : hasEnded(after, now))) ? after : null;
    const lost = before && !(after ? covers(after, before, now) : hasEnded(before, now)) ? before : null;
    if (gained?.manager && gained.person === personId(access))
      forbid(
        draft,
        "You cannot make yourself a manager, or stay one for longer. Ask someone else to do it.",
        "manager",
      );
    for (const [event, membership] of [
      ["lost", lost],
      ["gained", gained],
    ] as const) {
      if (!membership) continue;
      const move = { event, membership, given: givenBy(membership.group) };
      if (!isLeftToManager(access, membership)) forbid(draft, await whyNotDirectly(run, move));
      for (const person of peopleOf(membership)) forbid(draft, await whyNotFor(run, person, move, heldBy));
    }
  }
}

function isLeftToManager(access: Access, { group, person, manager }: Membership): boolean {
  return person !== null && person !== personId(access) && !manager && groupsManaged(access).includes(group);
}

/** It takes the right to give, or to end, each of these things one by one. */
async function whyNotDirectly(actor: Actor, { event, membership, given }: Move): Promise<string | undefined> {
  const { access } = actor;
  const { person, subgroup } = membership;
  const asTheirs = async <Stored extends StoredRow>(row: Stored): Promise<Stored> => {
    const theirs = { ...row, values: { ...row.values, person, _group: subgroup } };
    await withFacts(actor, row.resource, [theirs]);
    return theirs;
  };
  const mayDo = (row: StoredRow): boolean => {
    if (event === "lost") return may(access, "delete", row) || may(access, "edit", row, "until");
    return person
      ? may(access, "create", row, "person") && may(access, "create", row, "role")
      : mayGiveToAnyone(access, row);
  };
  const cannot = `you cannot ${event === "lost" ? "take that away" : "give that"} yourself. ${ASK}`;
  for (const stored of given.assignments) {
    const [row, role] = [await asTheirs(stored), roleOf(access.policy, stored.values.role)];
    const outranked =
      event === "lost"
        ? whyNotUnassign(access, row.values, row.projectPath)
        : whyNotAssign(access, role, row.projectPath);
    if (outranked || !mayDo(row)) return `This group has ${nameOfRole(access, stored)}, and ${cannot}`;
  }
  // A share that could only be passed on would outlive its source here.
  const byRoles = withOnlyShares(access, []);
  for (const stored of given.shares) {
    const row = await asTheirs(stored);
    const isOwn =
      event === "lost" || (row.about && may(byRoles, "create", row) && !whyNotShare(byRoles, row.values, row.about));
    if (!isOwn || !mayDo(row)) return `Something is shared with this group, and ${cannot}`;
  }
  return undefined;
}

/** What binds a manager too: nobody widens their own access, or takes from someone who outranks them. */
async function whyNotFor(
  actor: Actor,
  person: string,
  { event, membership, given }: Move,
  heldBy: HeldBy,
): Promise<string | undefined> {
  const { access } = actor;
  const place = { ...membership, person };
  if (turnsInFavour(access, place, event))
    return "What you may do depends on who is in which group, so this could widen your own access. Ask someone else to do it.";
  if (turnsAgainstSenior(access, place, event, heldBy))
    return "Someone who ranks above you could lose access that depends on their groups. Ask an administrator.";
  for (const row of given.assignments) {
    const held = {
      ...row.values,
      ...commonPeriod(row.values, membership),
      person,
      added: row.values as Values,
      projectPath: row.projectPath,
    };
    const [before, after] = event === "lost" ? [held, null] : [null, held];
    const isTaken = after && person === personId(access);
    const reason =
      whyNotLift(access, before, after) ??
      (isTaken ? await whyNotGive(actor, held, row.projectPath) : undefined) ??
      whyNotLimit(access, before, after, heldBy);
    if (reason)
      return may(access, "view", row, "role")
        ? `This group has ${nameOfRole(access, row)}. ${reason}`
        : "This group has a role that you cannot change for this person. Ask an administrator.";
  }
  return undefined;
}

function nameOfRole(access: Access, row: RowOf<"assignments">): string {
  return may(access, "view", row, "role") ? `the role ${roleOf(access.policy, row.values.role).name}` : "a role";
}
