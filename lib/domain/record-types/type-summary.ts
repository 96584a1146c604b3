import { field } from "@/lib/model/resources/built-in";
import { isolate } from "@/lib/model/resources/isolate";
import type { Field, Row, Values } from "@/lib/model/resources/resource";
import { humanize } from "@/lib/model/resources/words";
import { resourceFrom, SCOPES } from "./draft";
import { storedType } from "./editor-view";
import { EXTENSIBLE } from "./extensible";

const KINDS = [
  { value: "stored", label: "Stored here" },
  { value: "external", label: "External" },
  { value: "built-in", label: "Built in" },
];

/** What the list of record types says of each, in place of the parts that it stores. */
export const SUMMARY_FIELDS: Field[] = [
  field("label", "text", { label: "Name" }),
  field("kind", "choice", { options: KINDS }),
  field("scope", "choice", { label: "Each belongs to", options: SCOPES }),
  field("fields", "text"),
  field("rules", "number"),
  field("actions", "text", { label: "Own actions" }),
  field("createdAt", "dateTime", { label: "Created" }),
  field("updatedAt", "dateTime", { label: "Updated" }),
];

/** The part of a type that a summary field tells of. */
export function partOf({ key }: Field): string {
  return key === "kind" ? "external" : key;
}

/** Made from a masked row, so it says nothing of a hidden part. */
export function summaryOf(row: Row): Row {
  const { definition } = storedType(row);
  const { label, builtIn, external, fields } = resourceFrom(definition);
  const { scope, actions, rules, unique, limit } = definition;
  const values: Values = {
    ...row,
    kind: builtIn ? "built-in" : external ? "external" : "stored",
    scope: builtIn ? null : scope,
    fields: fields.flatMap((each) => (each.added ? isolate(each.label) : [])).join(", ") || null,
    rules: (rules?.length ?? 0) + (unique?.length ?? 0) + (limit ? 1 : 0),
    actions: actions?.map(humanize).join(", ") || null,
  };
  const shown = SUMMARY_FIELDS.filter((each) => partOf(each) in row).map(({ key }) => [key, values[key]]);
  return { ...Object.fromEntries(shown), id: row.id, key: row.key, version: row.version, label };
}

export function isBuiltIn({ key }: Row): boolean {
  return EXTENSIBLE.includes(key ?? "");
}
