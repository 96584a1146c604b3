import type { Problem } from "@/lib/model/problems/problem";
import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Value, Values } from "@/lib/model/resources/value";
import { ScimError } from "./error";
import { parsePath } from "./path";
import { member, plain, valuesAt } from "./read";
import { USER } from "./schemas";

const MAPPABLE_TYPES = [
  "text",
  "longText",
  "email",
  "phone",
  "url",
  "number",
  "boolean",
  "date",
  "choice",
  "reference",
];

/** The added fields of people that a provider can fill. One that comes with a role cannot be set before that role is. */
export function mappableFields(people: Resource): Field[] {
  return people.fields.filter(
    ({ added, type, roles, readOnly, write, total }) =>
      added && MAPPABLE_TYPES.includes(type) && !(roles || readOnly || write || total),
  );
}

export function checkMapping(people: Resource, mapping: Record<string, string> | null): Problem[] {
  return Object.entries(mapping ?? {}).flatMap(([key, attribute]) => {
    const field = mappableFields(people).find((each) => each.key === key);
    if (!field) return { path: [key], message: `People have no field “${key}” that a provider can fill.` };
    try {
      parsePath(attribute, USER);
      return [];
    } catch (error) {
      if (!(error instanceof ScimError)) throw error;
      return { path: [key], message: `For ${field.label}, enter an attribute such as title or name.givenName.` };
    }
  });
}

/** The name and e-mail of the person whom a user stands for, and each mapped field for which it has a value. */
export function personValues(user: Values, people: Resource, mapping: Record<string, string> | null): Values {
  const at = (path: string): Value | undefined => {
    const values = valuesAt(user, parsePath(path, USER), USER);
    return plain(values.find((each) => member(each, "primary") === true) ?? values[0]);
  };
  const parts = [at("name.givenName"), at("name.familyName")].filter(Boolean).join(" ");
  const mapped = mappableFields(people).flatMap((field) => {
    const attribute = mapping && Object.hasOwn(mapping, field.key) && mapping[field.key];
    const value = attribute ? at(attribute) : undefined;
    return value === undefined ? [] : [[field.key, typeof value === "string" ? fromText(field, value) : value]];
  });
  return {
    name: at("displayName") ?? at("name.formatted") ?? (parts || at("userName")),
    email: at('emails[type eq "work"]') ?? at("userName"),
    ...Object.fromEntries(mapped),
  };
}

/** Providers send everything as text. What does not fit is left as it is, for the write path to refuse. */
function fromText({ type, options }: Field, text: string): Value {
  const word = text.trim().toLowerCase();
  if (type === "number" && /^-?\d{1,15}(\.\d+)?$/.test(word)) return Number(word);
  if (type === "boolean" && (word === "true" || word === "false")) return word === "true";
  if (type === "date") return /^(\d{4}-\d\d-\d\d)T/.exec(text)?.[1] ?? text;
  const named =
    options?.find(({ value }) => value === text) ??
    options?.find(({ value, label }) => [value, label].some((each) => each.toLowerCase() === word));
  return named?.value ?? text;
}
