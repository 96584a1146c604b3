import { type Difference, keyOf } from "@/lib/access/abilities";
import { abilitiesInWords, losesRows } from "@/lib/access/ability-words";
import { WHOLE } from "@/lib/access/role-grants";
import { groupBy } from "@/lib/base/group-by";
import { countPeople, peopleOf } from "./access-classes";
import type { CountedIds } from "./person-numbers";
import { type AccessChange, type Cohort, VISITORS } from "./state";

const STATUSES = ["now", "unchecked", "later"];
/** A sentence names up to this many people or projects, and counts more. */
export const MAX_NAMED = 2;
/** People on different projects get lines of their own, unless that would take more than this many. */
const MAX_SPLIT = 3;
/** More people on many projects have no such split, and looking for one would be slow. */
const MAX_PEOPLE_TO_SPLIT = 200;

/** Whom a line is about, and where. */
interface Audience {
  cohorts: readonly Cohort[];
  /** Empty for visitors. */
  people: CountedIds;
  /** Empty for "across the workspace". */
  projects: ReadonlySet<string>;
  /** Each of the people is concerned on only some of the projects. */
  isScattered: boolean;
}

/** What the same people gain, or lose, in the same places. */
export interface Line extends Audience, AccessChange, Pick<Difference, "direction"> {}

/** Gathers changes into lines. What happens now comes first; then gains, as they expose something; then the widest. */
export function linesOf(changes: readonly AccessChange[]): Line[] {
  const parts = changes.flatMap(({ status, differences, cohorts }) =>
    byReach(cohorts).flatMap(([reach, some]) =>
      differences.map((each) => {
        const difference = losesRows(each) ? { ...each, unit: WHOLE } : each;
        const key = [status, keyOf(difference), difference.isWhole, difference.isPartial, reach].join();
        return { key, status, difference, cohorts: some };
      }),
    ),
  );

  // The fields of a resource mostly change for the very same lists, which may hold a great many people.
  const numbers = new Map([...new Set(parts.map(({ cohorts }) => cohorts))].map((list, index) => [list, index]));
  const known = new Map<string, Audience[]>();
  const lines: Line[] = [];
  for (const same of groupBy(parts, ({ key }) => key).values()) {
    const { status, difference } = same[0] as (typeof parts)[number];
    const { direction } = difference;
    const lists = [...new Set(same.map(({ cohorts }) => cohorts))];
    const key = lists.map((list) => numbers.get(list)).join();
    const audiences = known.get(key) ?? audiencesIn(lists.flat());
    known.set(key, audiences);
    for (const audience of audiences) {
      const line = lines.find(
        (each) => each.status === status && each.direction === direction && isSame(each, audience),
      );
      if (line) line.differences.push(difference);
      else lines.push({ ...audience, status, direction, differences: [difference] });
    }
  }

  const merged = [...groupBy(lines, (line) => `${line.status} ${wordsOf(line)}`).values()].flatMap(mergeAlike);
  const sizeOf = ({ people }: Line): number => people.size || Number.MAX_SAFE_INTEGER;
  return merged
    .filter((line) => !repeatsToday(line, merged))
    .sort(
      (a, b) =>
        STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
        a.direction.localeCompare(b.direction) ||
        sizeOf(b) - sizeOf(a),
    );
}

/** What a line says, but for who and on which projects. */
function wordsOf({ direction, differences, people, projects }: Line): string {
  return [direction, people.size === 0, projects.size === 0, ...abilitiesInWords(differences).sort()].join();
}

/** Joins lines that have the same words, and divides their people again by project alone. */
function mergeAlike(lines: Line[]): Line[] {
  const [plainest] = lines.toSorted((a, b) => a.differences.length - b.differences.length);
  if (!plainest || lines.length === 1) return lines;
  return audiencesIn(lines.flatMap(({ cohorts }) => cohorts)).map((audience) => ({ ...plainest, ...audience }));
}

/** Whether a line about later rows repeats one about today's, as it does for a field that a share keeps. */
function repeatsToday(line: Line, lines: readonly Line[]): boolean {
  return (
    line.status === "later" &&
    lines.some((other) => other.status === "now" && wordsOf(other) === wordsOf(line) && isSame(other, line))
  );
}

/** Divides cohorts into visitors, the workspace and projects, which each get their own lines. */
function byReach(cohorts: readonly Cohort[]): [string, readonly Cohort[]][] {
  const kinds = groupBy(cohorts, (each) =>
    each.project ? "projects" : each.people[0] === VISITORS ? "visitors" : "wide",
  );
  return [...kinds].map(([reach, some]) => [reach, kinds.size === 1 ? cohorts : some]);
}

/** Divides cohorts so that "Dex and Olu, on Night Drive and Paper Moons" is said only if both are concerned on both. */
function audiencesIn(cohorts: readonly Cohort[]): Audience[] {
  const people = countPeople(cohorts.filter((each) => each.project !== null || each.people[0] !== VISITORS));
  const byProject = groupBy(cohorts, ({ project }) => project);
  const projects = new Set([...byProject.keys()].filter((project) => project !== null));
  const isScattered = projects.size > 1 && [...byProject.values()].some((there) => peopleOf(there).size < people.size);
  const whole = [{ cohorts, people, projects, isScattered }];
  if (!isScattered || (people.size > MAX_PEOPLE_TO_SPLIT && projects.size > 2)) return whole;

  const places = new Map<string, Set<string>>();
  for (const [project, there] of byProject)
    for (const person of peopleOf(there)) places.set(person, (places.get(person) ?? new Set()).add(String(project)));
  const alike = [...groupBy(places, ([, theirs]) => [...theirs].join()).values()];
  if (alike.length > MAX_SPLIT) return whole;
  const split = alike.map((same): Audience => {
    const [ids, theirs] = [same.map(([person]) => person), same[0]?.[1] ?? projects];
    const cohorts = [...theirs].map((project) => ({ project, people: ids }));
    return { cohorts, people: new Set(ids), projects: theirs, isScattered: false };
  });
  // Two lines that only count their people and projects could not be told apart.
  const nameless = split.filter((each) => each.people.size > MAX_NAMED && each.projects.size > MAX_NAMED);
  return nameless.length > 1 ? whole : split;
}

function isSame(a: Audience, b: Audience): boolean {
  const isEqual = (x: CountedIds, y: CountedIds): boolean =>
    x === y || (x.size === y.size && new Set([...x, ...y]).size === x.size);
  return a.isScattered === b.isScattered && isEqual(a.projects, b.projects) && isEqual(a.people, b.people);
}
