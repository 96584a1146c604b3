import { sql } from "drizzle-orm";
import { abilitiesInWords } from "@/lib/access/ability-words";
import { resourceOf } from "@/lib/access/policy";
import { isAmong } from "@/lib/conditions/to-sql";
import { mayInspectOn } from "@/lib/inspect/right";
import { listOf } from "@/lib/resources/words";
import { counted } from "@/lib/roles/role-words";
import type { Actor } from "@/lib/rows/actor";
import { accessFilter } from "@/lib/rows/filter";
import { aliasOf, fromRows, idColumn } from "@/lib/rows/tables";
import { type Line, linesOf } from "./lines";
import type { Shift } from "./shifts";

const MAX_LINES = 12;
const MAX_NAMES = 30;
const MAX_ABILITIES = 4;

/** Some of a number of rows. The rest are too many to list, or hidden from the viewer. */
export interface Named {
  count: number;
  names: string[];
}

export interface ImpactLine {
  direction: Line["direction"];
  sentence: string;
  abilities: string[];
  people: Named;
  projects: Named;
}

export interface Impact {
  ok: true;
  lines: ImpactLine[];
  /** How many lines are left out. */
  more: number;
}

/** Counts everyone, and names only the people and projects that the viewer may see or inspect. */
export async function describeImpact(viewer: Actor, shifts: readonly Shift[]): Promise<Impact> {
  const all = linesOf(shifts);
  const lines = await Promise.all(
    all.slice(0, MAX_LINES).map(async (line): Promise<ImpactLine> => {
      const inspects = (line.projects.length > 0 ? line.projects : [null]).every((id) =>
        mayInspectOn(viewer.access, id),
      );
      const [people, projects] = await Promise.all([
        named(viewer, "people", line.people, inspects),
        named(viewer, "projects", line.projects, false),
      ]);
      const parts = { direction: line.direction, abilities: abilitiesInWords(line.differences), people, projects };
      return { ...parts, sentence: sentenceOf(parts) };
    }),
  );
  return { ok: true, lines, more: all.length - lines.length };
}

export function impactInSentences({ lines, more }: Impact): string[] {
  if (lines.length === 0) return ["Nobody gains or loses anything."];
  return [...lines.map(({ sentence }) => sentence), ...(more > 0 ? [`And ${counted(more, "smaller change")}.`] : [])];
}

function sentenceOf({ direction, abilities, people, projects }: Omit<ImpactLine, "sentence">): string {
  const call = ({ count, names }: Named, one: string, many?: string): string =>
    count <= 2 && names.length === count ? listOf(names) : counted(count, one, many);
  const who = people.count === 0 ? "Anyone on the internet" : call(people, "person", "people");
  const shown = abilities.length > MAX_ABILITIES ? abilities.slice(0, MAX_ABILITIES - 1) : abilities;
  const rest = abilities.length > shown.length ? [`${abilities.length - shown.length} other rights`] : [];
  const where = projects.count === 0 ? "across the workspace" : `on ${call(projects, "project")}`;
  return `${who} ${direction}${people.count > 1 ? "" : "s"} ${listOf([...shown, ...rest])} ${where}.`;
}

async function named({ db, access }: Actor, key: string, ids: readonly string[], isRevealed: boolean): Promise<Named> {
  if (ids.length === 0) return { count: 0, names: [] };
  const alias = aliasOf(resourceOf(access.policy, key));
  const rows = await db.execute<{ name: string }>(sql`
    select name ${fromRows(alias)} and ${isAmong(idColumn(alias), ids)}
      and ${isRevealed ? sql`true` : accessFilter(access, alias, "view", "name")}
    order by name collate "und-x-icu" limit ${MAX_NAMES}`);
  return { count: ids.length, names: rows.map(({ name }) => name) };
}
