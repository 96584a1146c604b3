import { abilitiesInWords, namesProjects } from "@/lib/access/ability-words";
import { listOf, quantity, withFullStop } from "@/lib/model/resources/words";
import type { Named } from "./impact";
import { type Line, MAX_NAMED } from "./lines";
import type { KeptByShare } from "./state";

const MAX_ABILITIES = 3;

const CAN = {
  now: { gain: "can now", lose: "can no longer" },
  later: { gain: "will be able to", lose: "will not be able to" },
  unchecked: { gain: "may now be able to", lose: "may no longer be able to" },
};

/** "Dex can no longer see the budget of Night Drive." */
export function changeInWords(line: Line, people: Named, projects: Named | null, includesViewer: boolean): string {
  const { status, direction, differences, isScattered } = line;
  const others = people.count === 0 ? "Anyone on the internet" : call(people, "person", "people");
  const withViewer = people.count === 1 ? "You" : `${quantity(people.count, "person", "people")}, including you,`;
  const lead = `${includesViewer ? withViewer : others} ${CAN[status][direction]}`;

  const places = projects?.count ? `${isScattered ? "one or more of " : ""}${call(projects, "project")}` : undefined;
  const where = places ? ` on ${places}` : projects ? " across the workspace" : "";
  const abilities = abilitiesInWords(differences, places && (projects?.count === 1 ? "the project" : "the projects"));
  if (abilities.length === 1) {
    const isOfProjects = places && differences.every(namesProjects);
    return withFullStop(
      `${lead} ${isOfProjects ? abilitiesInWords(differences, places).join() : abilities.join() + where}`,
    );
  }
  const shown = abilities.length > MAX_ABILITIES ? abilities.slice(0, MAX_ABILITIES - 1) : abilities;
  const rest = abilities.length > shown.length ? [`and ${abilities.length - shown.length} more`] : [];
  return `${lead} do these things${where}: ${[...shown, ...rest].join("; ")}.`;
}

/** A second sentence, without which someone would seem to gain or lose more than they do. */
export function caveatOf(line: Line, all: readonly Line[], shared: readonly KeptByShare[]): string {
  const { status, direction, differences, people } = line;
  if (status === "later") return ` ${forRowsToCome(line, all)}`;
  const isInLine = (each: KeptByShare): boolean =>
    each.direction === direction &&
    differences.some(({ resource, action }) => resource.key === each.resource.key && action === each.action);
  const recipients = new Set(shared.filter(isInLine).map(({ person }) => person));
  if (recipients.size === 0 || ![...people].some((person) => recipients.has(person))) return "";
  return direction === "gain" ? " Some of this was already shared with them." : " They keep what is shared with them.";
}

function forRowsToCome({ differences }: Line, all: readonly Line[]): string {
  const resources = new Map(differences.map(({ resource }) => [resource.key, resource]));
  const isToldOfToday = all.some(
    (other) => other.status !== "later" && other.differences.some(({ resource }) => resources.has(resource.key)),
  );
  const kinds = [...resources.values()].map(({ singular }) => singular);
  // Another line tells of existing rows, and this one must not seem to deny it.
  if (isToldOfToday)
    return `This part affects no existing ${kinds.length > MAX_NAMED ? "record" : listOf(kinds, "disjunction")}.`;
  return kinds.length > MAX_NAMED
    ? "Nothing that exists today is affected."
    : `No existing ${listOf(kinds, "disjunction")} is affected.`;
}

function call({ count, names }: Named, one: string, many?: string): string {
  return count <= MAX_NAMED && names.length === count ? listOf(names) : quantity(count, one, many);
}
