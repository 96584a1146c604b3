import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { check } from "@/lib/model/conditions/check";
import { evaluate } from "@/lib/model/conditions/evaluate";
import { bind } from "@/lib/model/conditions/operands";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { carriedFields } from "@/lib/model/resources/built-in";
import { type Field, isEmpty, isText, type Resource, type Row } from "@/lib/model/resources/resource";
import { finds } from "@/lib/model/resources/searchable";
import { valueText } from "@/lib/model/resources/value-text";
import { type ListedRows, parseFilterParam } from "@/lib/rows/listing/load-listing";
import type { ListParams } from "@/lib/rows/listing/params";
import { isBuiltIn } from "./type-summary";

/** The summaries that pass a list's search and filter. */
export function matching(
  { policy, person, clock }: Access,
  resource: Resource,
  params: ListParams,
  all: Row[],
): ({ ok: true; rows: Row[] } & Pick<ListedRows, "filter">) | Refusal {
  const read = parseFilterParam(params);
  if (!read.ok) return read;
  // The builder offers the person acting in every filter, but nothing about them.
  const people = { ...resourceOf(policy, "people"), fields: carriedFields("people").filter(({ key }) => key === "id") };
  const scope = { resource, resources: new Map([["people", people]]), isFilter: true };
  const { test, problem } = check(read.filter === undefined ? {} : read.filter, scope);
  if (problem) return refusal("malformed", problem.message, "filter");

  const filter = bind(test, "actor", { id: person?.id ?? null });
  const words = params.q?.split(/\s+/) ?? [];
  const searched = resource.fields.filter((field) => isText(field) || field.options);
  const textOf = (row: Row): string =>
    [row.key, ...searched.map((field) => valueText(field, row[field.key], { titles: {}, timeZone: "UTC" }))].join(" ");
  const rows = all.filter(
    (row) => evaluate(filter, { values: row }, clock) && words.every((word) => finds(word, textOf(row))),
  );
  return { ok: true, rows, filter: read.filter };
}

/** By name, with the built-in ones last, unless a field says otherwise. Rows that are empty in it come last. */
export function sorted(rows: Row[], field: Field | undefined, isDescending: boolean): Row[] {
  const collator = new Intl.Collator("en", { numeric: true });
  const byName = rows.toSorted((a, b) => collator.compare(`${a.label} ${a.key}`, `${b.label} ${b.key}`));
  if (!field) return byName.sort((a, b) => Number(isBuiltIn(a)) - Number(isBuiltIn(b)));
  const rank = (row: Row): string =>
    String(field.options?.findIndex(({ value }) => value === row[field.key]) ?? row[field.key]);
  return byName.sort(
    (a, b) =>
      Number(isEmpty(a[field.key])) - Number(isEmpty(b[field.key])) ||
      collator.compare(rank(a), rank(b)) * (isDescending ? -1 : 1),
  );
}
