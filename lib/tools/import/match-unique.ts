import { mask } from "@/lib/access/mask";
import { groupBy } from "@/lib/base/group-by";
import { mapPaced } from "@/lib/base/pace";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { placeField, type Field, type Resource } from "@/lib/model/resources/resource";
import type { Value, Values } from "@/lib/model/resources/value";
import { isStorable } from "@/lib/model/resources/value-schema";
import { listOf } from "@/lib/model/resources/words";
import { loadRows } from "@/lib/rows/load";
import { groupOf, groupSql } from "@/lib/rows/write/row-groups";
import { type Entry, hasColumn, isOpen, valueOf, type Work } from "./entry";
import type { Target } from "./match-columns";
import { setAside } from "./match-rows";

/** The fields of each `unique` rule, where the person importing knows them all. */
export function uniqueRules({ unique }: Resource, targets: readonly Target[]): Field[][] {
  const rules = unique.map((keys) => keys.map((key) => targets.find((target) => target.key === key)?.field));
  return rules.filter((fields): fields is Field[] => !fields.includes(undefined));
}

export function ruleName(fields: readonly Field[]): string {
  return listOf(fields.map(({ label }) => label));
}

/** The rule that these keys name, in any order. */
export function chooseRule(work: Work, rules: readonly Field[][], keys: readonly string[]): Field[] | Refusal {
  const { resource } = work;
  const rule = rules.find((fields) => fields.length === keys.length && fields.every(({ key }) => keys.includes(key)));
  if (!rule) {
    const names = rules.map((fields) => `“${fields.map(({ key }) => key).join()}”`);
    const advice = rules.length > 0 ? `Choose ${listOf(names, "disjunction")}.` : `${resource.label} have none.`;
    return refusal("malformed", `Existing rows can be found only by a unique field. ${advice}`);
  }
  const missing = rule.filter((field) => !isGiven(work, field));
  return missing.length > 0
    ? refusal(
        "malformed",
        `To find existing rows by ${ruleName(rule)}, the file needs a column for ${ruleName(missing)}.`,
      )
    : rule;
}

function isGiven(work: Work, field: Field): boolean {
  return hasColumn(work, field.key) || (field === placeField(work.resource) && work.project !== undefined);
}

/** An entry's values of the chosen rule, as `unique` compares them. Nothing where one is missing. */
export function uniqueValues({ matchBy, resource, project }: Work, entry: Entry): Value[] | undefined {
  const given = matchBy.map((field) => [
    field.key,
    valueOf(entry, field.key) ?? (field === placeField(resource) ? project : null) ?? null,
  ]);
  const values = groupOf(matchBy, Object.fromEntries(given) as Values);
  return values.length > 0 && !values.includes(null) ? values : undefined;
}

/** Finds the stored rows that have the entries' values. A hidden row or value is not found. */
export async function matchByUnique(work: Work): Promise<void> {
  const { access, resource, matchBy } = work;
  if (matchBy.length === 0) return;
  work.notes.add(
    `A row with the ${ruleName(matchBy)} of an existing ${resource.singular} updates that ${resource.singular}.`,
  );
  const open = work.entries.filter((entry) => isOpen(entry) && !entry.seen);
  const wanted = await mapPaced(open, (entry) => uniqueValues(work, entry));
  // The placeholder of a row that the file has yet to create is not storable, and no stored row refers to it.
  const groups = wanted.flatMap((values) => (values && isStorable(values) ? [values] : []));
  const stored = await loadRows(work, resource, (alias) => groupSql(alias, matchBy, groups, access.clock).isIn);
  const visible = (await mapPaced(stored, (row) => mask(access, row) ?? [])).flat();
  const rows = groupBy(visible, (row) => JSON.stringify(groupOf(matchBy, row)));

  const firsts = new Map(
    work.entries.flatMap((entry) => (entry.seen && isOpen(entry) ? [[entry.seen.id, entry]] : [])),
  );
  await mapPaced(open, (entry, index) => {
    if (!wanted[index]) return;
    const name = JSON.stringify(wanted[index]);
    const [row, other] = rows.get(name) ?? [];
    const first = firsts.get(row?.id ?? name);
    if (other)
      entry.reasons.push(
        `More than one ${resource.singular} has this ${ruleName(matchBy)}. Add a column “Id” to say which.`,
      );
    else if (first) setAside(work, entry, first);
    else {
      entry.seen = row;
      firsts.set(row?.id ?? name, entry);
    }
  });
}
