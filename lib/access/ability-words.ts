import { groupBy } from "@/lib/base/group-by";
import { inSentence, listOf, verb } from "@/lib/model/resources/words";
import type { Difference } from "./abilities";
import { fieldsInWords } from "./explain/wording";
import { unitsOf } from "./role-grants";

const DOING = new Map([
  ["view", "seeing"],
  ["create", "adding"],
  ["edit", "editing"],
  ["delete", "deleting"],
  ["share", "sharing"],
  ["transfer", "handing over"],
]);

interface Phrase {
  doing?: string;
  what: string;
  /** Says the seeing of some fields without a verb. Beside another verb, it would seem to belong to that one. */
  short?: string;
}

/** Words what is gained or lost: "the budget", "editing and deleting bookings". */
export function abilitiesInWords(differences: readonly Difference[]): string[] {
  const kinds = groupBy(differences, (each) => `${each.resource.key} ${each.action} ${losesRows(each)}`);
  const phrases = [...kinds.values()].flatMap(phraseOf);
  if (phrases.every(({ short }) => short)) return phrases.flatMap(({ short }) => short ?? []);
  return [...groupBy(phrases, ({ doing, what }) => `${doing ? "" : "-"}${what}`).values()].map((same) => {
    const verbs = [...new Set(same.flatMap(({ doing }) => doing ?? []))];
    return `${listOf(verbs.sort((a, b) => +(b === "seeing") - +(a === "seeing")))} ${same[0]?.what}`.trim();
  });
}

/** Whether the action goes altogether, which reads the same whichever fields it covered. */
export function losesRows({ direction, isWhole }: Difference): boolean {
  return direction === "lose" && isWhole;
}

/** Words the fields as "all but the cost" or "only the name", where some fields are left out. */
export function fieldLimit(differences: readonly Difference[]): string | undefined {
  const [first] = differences;
  if (!first) return undefined;
  const units = [...new Set(differences.map(({ unit }) => unit))];
  const left = unitsOf(first).filter((unit) => !units.includes(unit));
  if (left.length === 0) return undefined;
  const [lead, named] = left.length < units.length ? ["all but", left] : ["only", units];
  return `${lead} the ${fieldsInWords(first.resource, named)}`;
}

function phraseOf(differences: readonly Difference[]): Phrase[] {
  const [first] = differences;
  if (!first) return [];
  const { resource, action } = first;
  const right = resource.rights?.[action];
  if (right) return [{ what: right.doing }];
  const some = differences.every(({ isPartial }) => isPartial) ? "some " : "";
  const rows = some + (resource.plural ?? inSentence(resource.label));
  const doing = DOING.get(action);
  if (!doing) return [{ what: `the right to ${verb(action)} ${rows}` }];

  const limit = !losesRows(first) && fieldLimit(differences);
  if (!limit) return [{ doing, what: rows }];
  if (first.isWhole || limit.startsWith("all but")) return [{ doing, what: `${rows} (${limit})` }];
  const fields = limit.replace(/^only /, "");
  const what = `${fields} of ${rows}`;
  if (action !== "view") return [{ doing: action === "create" ? "setting" : doing, what }];
  return [{ doing, what, short: resource.belongs === "itself" && !some ? fields : what }];
}
