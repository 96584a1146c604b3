import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { check } from "@/lib/model/conditions/check";
import { evaluate } from "@/lib/model/conditions/evaluate";
import { bind } from "@/lib/model/conditions/operands";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { carriedFields } from "@/lib/model/resources/built-in";
import { type Field, isText, type Resource, type Row } from "@/lib/model/resources/resource";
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
  const byName = rows.toSorted(compareBy(({ label, key }) => `${label} ${key}`));
  if (!field) return byName.sort(compareBy(isBuiltIn));
  const rank = ({ [field.key]: stored }: Row): unknown =>
    stored && field.options ? field.options.findIndex(({ value }) => value === stored) : stored;
  return byName.sort(compareBy(rank, isDescending));
}
