import type { Access } from "@/lib/access/access";
import { visiblePart } from "@/lib/access/mask";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, hasForm, type Resource } from "@/lib/model/resources/resource";
import { suggest } from "@/lib/model/resources/words";
import { type Cell, nameAmong } from "./cell";

/** People get labels and names. Programs get what the API's JSON holds: keys, ids and UTC. */
export type Audience = "people" | "programs";

/**
 * `id` and then the fields with these keys, or without any, all that the person may view on some row. Last comes
 * `version`, by which an import tells what has changed since, unless a program has named the columns that it expects.
 */
export function columnsOf(
  access: Access,
  resource: Resource,
  keys: readonly string[] | undefined,
  audience: Audience,
): Column[] | Refusal {
  const { fields } = visiblePart(access, resource);
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const unknown = keys?.find((key) => !byKey.has(key))?.slice(0, 100);
  if (unknown !== undefined) {
    return refusal("malformed", `There is no column “${unknown}”.${suggest(unknown, [...byKey.keys()])}`, "columns");
  }
  const wanted = keys ?? fields.filter((field) => isWorthAColumn(resource, field)).map(({ key }) => key);
  const labels = fields.map(({ key, label }) => ({ value: key, label }));
  const hasVersion = hasForm(resource) && (audience === "people" || !keys);
  return [...new Set(["id", ...wanted, ...(hasVersion ? ["version"] : [])])]
    .flatMap((key) => byKey.get(key) ?? [])
    .map((field) =>
      audience === "programs" || field.key === "id"
        ? { header: field.key, field: { ...field, options: undefined } }
        : { header: nameAmong(labels, field.key), field },
    );
}

function isWorthAColumn(resource: Resource, { key }: Field): boolean {
  return key !== "version" && !(key === "key" && resource.key === "audit");
}

export interface Column {
  header: string;
  field: Field;
}

/** What a writer of any format is given. A page is read only when the one before it has been taken. */
export interface Sheet {
  name: string;
  columns: Column[];
  timeZone: string;
  pages: AsyncIterable<Cell[][]>;
}
