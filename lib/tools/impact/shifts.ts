import { type Difference, profileOf } from "@/lib/access/abilities";
import { SIGNED_IN } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { operandsOf } from "@/lib/model/conditions/operands";
import { actorComparisons } from "@/lib/tools/inspect/actor-tests";
import { asLater, type Claim, claimsOf, confirmAgainstRows, hasRows, isPersonal, isRight } from "./claims";
import type { Comparing, RowIds } from "./comparing";
import type { Concerned } from "./holders";
import { toldOnce } from "./once";
import { decideOneByOne } from "./one-by-one";
import { prospectsOf } from "./prospects";
import { recipientsOf } from "./recipients";
import { keyOf, only, type Shared, type Shift, type Shifts } from "./shift";
import { taskOf } from "./tasks";
import { tasksOfTouched, thatMatter } from "./touched";

/**
 * The decisions that a change turns. People who hold the same things have the same predicates, so SQL looks for a row
 * that passes one and not the other. Only where a predicate tells such people apart is it run for each of them.
 */
export async function shiftsOf(given: Comparing): Promise<Shifts> {
  const comparing = { ...given, concerned: concernedBy(given), touched: await thatMatter(given) };
  const prospects = await prospectsOf(comparing);
  const claims = claimsOf(prospects);
  const stored = [...given.after.access.policy.resources.values()].filter(hasRows);
  const atStake = stored
    .map(({ key }) => key)
    .filter((key) => given.movesShares || prospects.some((each) => each.atStake.includes(key)));
  const recipients = await recipientsOf(given, atStake);

  const tasks = await Promise.all(stored.map((each) => taskOf(comparing, each, { prospects, claims, recipients })));
  const [decided, shared, unchecked] = [[] as Shift[], [] as Shared[], new Set<string>()];
  for (const task of [...tasks.flat(), ...tasksOfTouched(comparing)]) {
    const found = await decideOneByOne(comparing, task);
    if (!found) unchecked.add(task.resource.key);
    decided.push(...(found?.shifts ?? []));
    shared.push(...(found?.shared ?? []));
  }

  const parts = claims.filter((claim) => !isRight(claim)).map((claim) => divide(claim, recipients));
  const [alike, apart] = [parts.map(([claim]) => claim), parts.map(([, claim]) => claim)];
  const standings = prospects.flatMap(({ cells }) => cells);
  const grouped = [
    ...claims.filter(isRight).map(({ cells, differences }): Shift => ({ status: "now", cells, differences })),
    ...(await confirmAgainstRows(
      comparing,
      alike.filter(({ cells }) => cells.length > 0),
      standings,
    )),
    ...apart.flatMap(asLater).map((shift): Shift => {
      const isUnchecked = shift.differences.some(({ resource }) => unchecked.has(resource.key));
      return isUnchecked ? { ...shift, status: "unchecked" } : shift;
    }),
  ];
  return { shifts: toldOnce(grouped, wordedAs(claims, decided)), unchecked: [...unchecked], shared };
}

function concernedBy({ before, after, concerned, touched }: Comparing): Concerned {
  const policies = [before.access.policy, after.access.policy] as const;
  const readsProfile = policies
    .flatMap((policy) => [...policy.resources.values()].flatMap((resource) => actorComparisons(policy, resource)))
    .some((comparison) => operandsOf(comparison, "actor").some(({ field }) => field.key !== "id"));
  return {
    ...concerned,
    // A field that comes with a role, or becomes personal, does so for all who see it.
    roles: profileOf(policies[0]) === profileOf(policies[1]) ? concerned.roles : [...concerned.roles, SIGNED_IN],
    apart: readsProfile ? [...(touched?.get("people") ?? [])] : [],
  };
}

/** The part of a claim that SQL settles for the group, and the part that was decided one by one. */
function divide(claim: Claim, recipients: RowIds): [alike: Claim, apart: Claim] {
  const reached = recipients.get(claim.first.resource.key);
  const none = { ...claim, cells: [] };
  if (isPersonal(claim)) return [none, claim];
  if (!reached?.size) return [claim, none];
  const those = (isReached: boolean): Claim => ({
    ...claim,
    cells: only(claim.cells, (person) => reached.has(person) === isReached),
  });
  return [those(false), those(true)];
}

/** One row cannot tell whether a change holds for all rows of its place. The claim that foresaw it can. */
function wordedAs(claims: readonly Claim[], decided: readonly Shift[]): Shift[] {
  const decidedFor = new Set(decided.flatMap(({ cells }) => cells.flatMap(({ people }) => people)));
  const foreseen = new Map<string, Difference>();
  for (const { cells, differences } of decidedFor.size > 0 ? claims : [])
    for (const { project, people } of only(cells, (person) => decidedFor.has(person)))
      for (const difference of differences)
        for (const person of people) foreseen.set(`${keyOf(difference)} ${person} ${project}`, difference);

  return decided.flatMap(({ differences: [found], cells }) => {
    if (!found) return [];
    const worded = groupBy(
      cells,
      ({ project, people }) => foreseen.get(`${keyOf(found)} ${people[0]} ${project}`) ?? found,
    );
    return [...worded].map(([difference, some]): Shift => ({ status: "now", differences: [difference], cells: some }));
  });
}
