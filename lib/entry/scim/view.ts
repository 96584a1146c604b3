import type { Value, Values } from "@/lib/model/resources/value";
import { parsePath } from "@/lib/model/scim/path";
import { isComplex, member } from "@/lib/model/scim/read";
import type { ResourceType } from "@/lib/model/scim/schemas";
import type { Entry } from "./endpoint";

/** How one request wants resources shown. */
export interface View {
  whole: (entry: Entry) => Values;
  /** Applies `attributes` or `excludedAttributes`. */
  narrow: (document: Values) => Values;
  isNeeded: (attribute: string) => boolean;
}

export function viewOf(type: ResourceType, base: string, query: Values): View {
  const pathsIn = (parameter: string): string[][] =>
    String(member(query, parameter) ?? "")
      .split(",")
      .filter((text) => text.trim())
      .map((text) => parsePath(text, type).flatMap((step) => (typeof step === "string" ? step.toLowerCase() : [])));
  const [only, excluded] = [pathsIn("attributes"), pathsIn("excludedAttributes")];
  const narrow = (document: Values): Values => {
    const kept =
      only.length > 0 ? prune(document, only, true) : excluded.length > 0 ? prune(document, excluded, false) : document;
    return { schemas: document.schemas ?? null, id: document.id ?? null, ...(kept as Values) };
  };
  return {
    whole: ({ row, attributes }) => ({
      schemas: [type.name, ...Object.keys(attributes).filter((key) => /^urn:/i.test(key))],
      id: row.id,
      ...attributes,
      meta: {
        resourceType: type.title,
        created: row.createdAt,
        lastModified: row.updatedAt,
        location: `${base}${type.endpoint}/${row.id}`,
      },
    }),
    narrow,
    isNeeded: (name) =>
      only.length > 0 ? only.some(([first]) => first === name) : !excluded.some((path) => path.join() === name),
  };
}

/** Keeps only what the paths name, or all but that. */
function prune(value: Value | undefined, paths: string[][], keeps: boolean): Value | undefined {
  if (paths.some((path) => path.length === 0)) return keeps ? value : undefined;
  if (Array.isArray(value) && paths.length > 0) return value.flatMap((item) => prune(item, paths, keeps) ?? []);
  if (!isComplex(value) || paths.length === 0) return keeps ? undefined : value;
  const below = (key: string): string[][] =>
    paths.filter(([first]) => first === key.toLowerCase()).map((path) => path.slice(1));
  const entries = Object.entries(value).map(([key, part]) => [key, prune(part, below(key), keeps)]);
  return Object.fromEntries(entries.filter(([, part]) => part !== undefined)) as Values;
}
