import { type Difference, keyOf } from "@/lib/access/abilities";
import { groupBy } from "@/lib/base/group-by";
import { only, peopleOf } from "./access-classes";
import { type CandidateChange, diffPredicates } from "./candidates";
import { confirmAgainstRows, forRowsToCome } from "./confirm";
import { decideOneByOne } from "./one-by-one";
import { loadRecipients, tasksOf } from "./tasks";
import { withoutUnaffected } from "./touched";
import type { AccessChange, AccessDiff, DiffInput } from "./types";

/**
 * Finds the decisions that differ between two states of the workspace. People who hold the same things have the same
 * predicates, so SQL looks for a row that passes one and not the other. Only where a predicate tells such people
 * apart is it run for each of them.
 */
export async function diffAccess(given: DiffInput): Promise<AccessDiff> {
  const input = { ...given, touched: await withoutUnaffected(given) };
  const diffs = await diffPredicates(input);
  const recipients = await loadRecipients(given, diffs);
  const { changes: decided, unchecked, shared } = await decideOneByOne(input, await tasksOf(input, diffs, recipients));

  const candidates = diffs.flatMap((diff) => diff.candidates);
  const [changes, forSql]: [AccessChange[], CandidateChange[]] = [[], []];
  for (const candidate of candidates) {
    const { resource, cohorts, differences, confirmedBy } = candidate;
    const status = unchecked.includes(resource.key) ? "unchecked" : "later";
    const reached = recipients.get(resource.key);
    if (confirmedBy === "nothing") changes.push({ status: "now", cohorts, differences });
    else if (confirmedBy === "each-person") changes.push(...forRowsToCome(candidate, status));
    else if (!reached?.size) forSql.push(candidate);
    else {
      // The recipients of shares were decided one by one.
      changes.push(...forRowsToCome({ ...candidate, cohorts: only(cohorts, (id) => reached.has(id)) }, status));
      forSql.push({ ...candidate, cohorts: only(cohorts, (id) => !reached.has(id)) });
    }
  }
  const everyone = diffs.flatMap(({ cohorts }) => cohorts);
  const confirmed = await confirmAgainstRows(input, forSql, everyone);
  return { changes: withoutRepeats([...changes, ...confirmed], wordedAs(candidates, decided)), unchecked, shared };
}

/** Words what was decided row by row as the candidate that foresaw it, which knows whether it holds for all rows. */
function wordedAs(candidates: readonly CandidateChange[], decided: readonly AccessChange[]): AccessChange[] {
  const decidedFor = peopleOf(decided.flatMap(({ cohorts }) => cohorts));
  const foreseen = new Map<string, Difference>();
  for (const { cohorts, differences } of decided.length > 0 ? candidates : [])
    for (const { project, people } of only(cohorts, (person) => decidedFor.has(person)))
      for (const difference of differences)
        for (const person of people) foreseen.set(`${keyOf(difference)} ${person} ${project}`, difference);

  return decided.flatMap(({ status, differences, cohorts }) =>
    differences.flatMap((found) => {
      const worded = groupBy(
        cohorts,
        (each) => foreseen.get(`${keyOf(found)} ${each.people[0]} ${each.project}`) ?? found,
      );
      return [...worded].map(([difference, some]) => ({ status, differences: [difference], cohorts: some }));
    }),
  );
}

/**
 * Keeps each change once: not on a project if it holds across the workspace, and not as something that could or may
 * happen if it does. What was decided one by one may overlap with anything.
 */
function withoutRepeats(ofClasses: readonly AccessChange[], decided: readonly AccessChange[]): AccessChange[] {
  const decidedFor = peopleOf(decided.flatMap(({ cohorts }) => cohorts));
  const isWide = ({ cohorts }: AccessChange): boolean => cohorts[0]?.project === null;
  const parts = [...ofClasses, ...decided]
    .sort((a, b) => +(a.status !== "now") - +(b.status !== "now") || +isWide(b) - +isWide(a))
    .flatMap((change) => change.differences.map((difference) => ({ change, difference })));

  return [...groupBy(parts, ({ difference }) => keyOf(difference)).values()].flatMap((same) => {
    const told = new Set<string>();
    const isNew = (person: string, project: string | null): boolean =>
      !told.has(`${person} null`) && !told.has(`${person} ${project}`);
    return same.flatMap(({ change, difference }) => {
      const cohorts = told.size > 0 ? only(change.cohorts, isNew) : change.cohorts;
      // Classes do not overlap on their projects, so most of those need not be remembered.
      for (const { project, people } of isWide(change) || decided.length > 0 ? cohorts : [])
        for (const person of people) if (project === null || decidedFor.has(person)) told.add(`${person} ${project}`);
      return cohorts.length > 0 ? { status: change.status, differences: [difference], cohorts } : [];
    });
  });
}
