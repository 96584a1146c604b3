import type { PossibleDifference } from "@/lib/access/abilities";
import { holderKey, ownRows } from "@/lib/access/explain/grant-words";
import { fieldsInWords, labelsOf } from "@/lib/access/explain/wording";
import { actionLabel } from "@/lib/model/resources/words";
import type { Predicate } from "@/lib/access/predicate";
import { unitsOf } from "@/lib/access/role-grants";
import { fieldVerb, inSentence, listOf, verb } from "@/lib/model/resources/words";

/** What one action comes to for a person, to follow "can": "edit their own profile, except E-mail". Unlimited, it is just the verb. */
export function abilityInWords(abilities: readonly PossibleDifference[], person: string): string {
  const certain = abilities.filter(({ isPartial }) => !isPartial);
  const [first] = abilities;
  if (!first) return "";
  const { resource, action } = first;
  const partial = abilities.filter(({ isPartial }) => isPartial);
  const isOwn = partial.every(({ extent }) => needsHolder(extent, holderKey(resource), person));
  const some = isOwn ? ownRows(resource) : `some ${resource.plural ?? inSentence(resource.label)}`;

  const fields = (certain.length > 0 ? certain : partial).map(({ unit }) => unit);
  const left = unitsOf(first).filter((unit) => !fields.includes(unit));
  if (left.length === 0) return certain.length > 0 ? inSentence(actionLabel(action)) : `${verb(action)} ${some}`;

  const rows = certain.length > 0 ? inSentence(resource.label) : some;
  const more = certain.length > 0 && partial.length > 0 ? `. Can ${fieldVerb(action)} more fields of ${some}` : "";
  if (left.length < fields.length) return `${verb(action)} ${rows}, except ${listOf(labelsOf(resource, left))}${more}`;
  return `${fieldVerb(action)} ${fieldsInWords(resource, fields)} of ${rows}${more}`;
}

/** Whether only rows that name this person in this field can pass. */
function needsHolder(test: Predicate, key: string, person: string): boolean {
  if (typeof test === "boolean") return false;
  if (test.kind === "all") return test.parts.some((part) => needsHolder(part, key, person));
  if (test.kind === "any") return test.parts.every((part) => needsHolder(part, key, person));
  if (test.kind !== "comparison" || test.operator !== "eq") return false;
  const { left, right } = test;
  return (
    left.from === "row" && !left.through && left.field.key === key && right.from === "value" && right.value === person
  );
}
