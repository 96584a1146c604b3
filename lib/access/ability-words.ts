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

/** "the budget", "editing and deleting bookings": what is gained or lost. */
export function abilitiesInWords(differences: readonly Difference[]): string[] {
  const phrases = [...groupBy(differences, ({ resource, action }) => `${resource.key} ${action}`).values()].flatMap(
    phraseOf,
  );
  return [...groupBy(phrases, ({ doing, what }) => `${doing ? "" : "-"}${what}`).values()].map((same) =>
    `${listOf(same.flatMap(({ doing }) => doing ?? []))} ${same[0]?.what}`.trim(),
  );
}

/** "all but the cost" or "only the name", where some fields are left out. */
export function fieldLimit(differences: readonly Difference[]): string | undefined {
  const [first] = differences;
  if (!first) return undefined;
  const units = [...new Set(differences.map(({ unit }) => unit))];
  const left = unitsOf(first).filter((unit) => !units.includes(unit));
  if (left.length === 0) return undefined;
  const [lead, named] = left.length < units.length ? ["all but", left] : ["only", units];
  return `${lead} the ${fieldsInWords(first.resource, named)}`;
}

function phraseOf(differences: readonly Difference[]): { doing?: string; what: string }[] {
  const [first] = differences;
  if (!first) return [];
  const { resource, action, direction } = first;
  const right = resource.rights?.[action];
  if (right) return [{ what: right.doing }];
  const some = differences.every(({ isPartial }) => isPartial) ? "some " : "";
  const rows = some + (resource.plural ?? inSentence(resource.label));
  const doing = DOING.get(action);
  if (!doing) return [{ what: `the right to ${verb(action)} ${rows}` }];

  const limit = fieldLimit(differences);
  if (!limit || (first.isWhole && direction === "lose")) return [{ doing, what: rows }];
  if (first.isWhole || limit.startsWith("all but")) return [{ doing, what: `${rows} (${limit})` }];
  const fields = limit.replace(/^only /, "");
  if (action !== "view") return [{ doing: action === "create" ? "setting" : doing, what: `${fields} of ${rows}` }];
  return [{ what: resource.belongs === "itself" && !some ? fields : `${fields} of ${rows}` }];
}
