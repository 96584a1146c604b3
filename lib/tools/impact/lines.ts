import type { Difference } from "@/lib/access/abilities";
import { abilitiesInWords, losesRows } from "@/lib/access/ability-words";
import { WHOLE } from "@/lib/access/role-grants";
import { groupBy } from "@/lib/base/group-by";
import { type Cell, type Crowd, keyOf, type Shift, VISITORS } from "./shift";
import { crowdOf } from "./standings";

const STATUSES = ["now", "unchecked", "later"];
/** People on different projects get lines of their own, unless that would take more than this many. */
const MAX_SPLIT = 3;
/** A sentence names up to this many people or projects, and counts more. */
export const MAX_NAMED = 2;
/** A crowd on many projects has no such split, and looking for one would be slow. */
const MAX_PEOPLE_TO_SPLIT = 200;

interface Audience {
  cells: readonly Cell[];
  /** Empty for visitors. */
  people: Crowd;
  /** Empty for "across the workspace". */
  projects: ReadonlySet<string>;
  /** Each of the people is concerned on only some of the projects. */
  isScattered: boolean;
}

/** What the same people gain, or lose, in the same places. */
export interface Line extends Audience {
  status: Shift["status"];
  direction: Difference["direction"];
  differences: Difference[];
}

/** What happens now comes first. Within that, gains, as they expose something, and then the widest. */
export function linesOf(shifts: readonly Shift[]): Line[] {
  const parts = shifts.flatMap(({ status, differences, cells }) =>
    byReach(cells).flatMap(([reach, some]) =>
      differences.map((difference) => ({ status, difference: asTold(difference), reach, cells: some })),
    ),
  );
  const changes = groupBy(parts, ({ status, difference, reach }) =>
    [status, keyOf(difference), difference.isWhole, difference.isPartial, reach].join(),
  );

  const audiencesOf = rememberingAudiences();
  const lines: Line[] = [];
  for (const same of changes.values()) {
    const { status, difference } = same[0] ?? {};
    if (!status || !difference) continue;
    const { direction } = difference;
    for (const audience of audiencesOf([...new Set(same.map(({ cells }) => cells))])) {
      const line = lines.find(
        (each) => each.status === status && each.direction === direction && isSame(each, audience),
      );
      if (line) line.differences.push(difference);
      else lines.push({ ...audience, status, direction, differences: [difference] });
    }
  }
  const merged = [...groupBy(lines, (line) => `${line.status} ${wordsOf(line)}`).values()].flatMap(mergeAlike);
  return merged
    .filter((line) => !isEcho(line, merged))
    .sort(
      (a, b) =>
        STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
        a.direction.localeCompare(b.direction) ||
        sizeOf(b) - sizeOf(a),
    );
}

/** Losing a row reads the same whichever of its fields one had, so those are one difference. */
function asTold(difference: Difference): Difference {
  return losesRows(difference) ? { ...difference, unit: WHOLE } : difference;
}

/** What a line says, but for who and on which projects. */
function wordsOf({ direction, differences, people, projects }: Line): string {
  return [direction, people.size === 0, projects.size === 0, ...abilitiesInWords(differences).sort()].join();
}

/** Joins lines that have the same words, and divides their people again by project alone. */
function mergeAlike(lines: Line[]): Line[] {
  const [plainest] = lines.toSorted((a, b) => a.differences.length - b.differences.length);
  if (!plainest || lines.length === 1) return lines;
  return audiencesIn(lines.flatMap(({ cells }) => cells)).map((audience) => ({ ...plainest, ...audience }));
}

/** A field that a share keeps today goes on later rows, which the loss of those rows has said already. */
function isEcho(line: Line, lines: readonly Line[]): boolean {
  return (
    line.status === "later" &&
    lines.some((other) => other.status === "now" && wordsOf(other) === wordsOf(line) && isSame(other, line))
  );
}

/** Visitors, the workspace and projects each get their own lines. */
function byReach(cells: readonly Cell[]): [string, readonly Cell[]][] {
  const kinds = groupBy(cells, (cell) => (cell.project ? "projects" : isOfVisitors(cell) ? "visitors" : "wide"));
  return [...kinds].map(([reach, some]) => [reach, kinds.size === 1 ? cells : some]);
}

/** The fields of a resource mostly change for the very same cells, which may hold a great many people. */
function rememberingAudiences(): (lists: (readonly Cell[])[]) => Audience[] {
  const known: { lists: (readonly Cell[])[]; audiences: Audience[] }[] = [];
  return (lists) => {
    const found = known.find(
      (each) => each.lists.length === lists.length && each.lists.every((list, index) => list === lists[index]),
    );
    if (found) return found.audiences;
    const audiences = audiencesIn(lists.flat().filter((cell) => !isOfVisitors(cell)));
    known.push({ lists, audiences });
    return audiences;
  };
}

/** "Dex and Olu, on Night Drive and Paper Moons" is true only if both are concerned on both. */
function audiencesIn(cells: readonly Cell[]): Audience[] {
  const [people, byProject] = [crowdOf(cells), groupBy(cells, ({ project }) => project)];
  const projects = new Set(cells.flatMap(({ project }) => project ?? []));
  const isScattered = projects.size > 1 && [...byProject.values()].some((there) => crowdOf(there).size < people.size);
  const whole = [{ cells, people, projects, isScattered }];
  if (!isScattered || (people.size > MAX_PEOPLE_TO_SPLIT && projects.size > 2)) return whole;

  const places = new Map<string, Set<string>>();
  for (const [project, there] of byProject)
    for (const person of crowdOf(there)) places.set(person, (places.get(person) ?? new Set()).add(String(project)));
  const alike = [...groupBy(places, ([, theirs]) => [...theirs].join()).values()];
  if (alike.length > MAX_SPLIT) return whole;
  const split = alike.map((same): Audience => {
    const [ids, theirs] = [same.map(([person]) => person), same[0]?.[1] ?? projects];
    const cells = [...theirs].map((project) => ({ project, people: ids }));
    return { cells, people: new Set(ids), projects: theirs, isScattered: false };
  });
  // Two lines that only count their people and projects could not be told apart.
  const nameless = split.filter((each) => each.people.size > MAX_NAMED && each.projects.size > MAX_NAMED);
  return nameless.length > 1 ? whole : split;
}

function isOfVisitors(cell: Cell): boolean {
  return cell.project === null && cell.people[0] === VISITORS;
}

function isSame(a: Audience, b: Audience): boolean {
  const equal = (x: Crowd, y: Crowd): boolean =>
    x === y || (x.size === y.size && new Set([...x, ...y]).size === x.size);
  return a.isScattered === b.isScattered && equal(a.projects, b.projects) && equal(a.people, b.people);
}

function sizeOf({ people }: Line): number {
  return people.size || Number.MAX_SAFE_INTEGER;
}
