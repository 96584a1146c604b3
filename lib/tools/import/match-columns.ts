import type { Access } from "@/lib/access/access";
import { knowsField } from "@/lib/access/decide";
import { type Field, isFile, type Resource } from "@/lib/model/resources/resource";
import { isId } from "@/lib/model/resources/value";
import { loosely } from "@/lib/tools/export/cell";
import { zoneInHeader } from "../export/notation";
import { areAccountStatuses, DISABLED_HEADERS, isActiveField, STATUS_HEADERS } from "./cells/account-status";
import type { Matches } from "./report";
import { bareHeader, columnName, isBlank, textOf, type Table } from "./table";

const NAME_PARTS = ["first", "middle", "last"] as const;

// What other systems call a column, best first.
const SIGN_IN_NAME = ["userprincipalname", "login"];
const EMAIL = [
  ...["email", "emailaddress", "primaryemail", "workemail", "mail", "email1value", "email1", "emailadresse"],
  ...["courriel", "correo", ...SIGN_IN_NAME],
];
const FULL_NAME = [
  "name",
  "fullname",
  "displayname",
  "realname",
  "employeename",
  "contactname",
  "nombre",
  "nom",
  "user",
];
const PHONE = [
  ...["phone", "phonenumber", "telephone", "telephonenumber", "primaryphone", "workphone", "phone1value", "tel"],
  ...["mobile", "mobilephone", "mobilenumber", "cell", "cellphone", "telefon"],
];
const PARTS = {
  first: ["firstname", "givenname", "forename", "first", "vorname", "prenom"],
  middle: ["middlename"],
  last: ["lastname", "surname", "familyname", "last", "nachname"],
};
const BUILT_IN = new Map([
  ["email", EMAIL],
  ["person", [...EMAIL, ...FULL_NAME, "member", "crewmember"]],
  ["active", ["enabled", "accountenabled", "isactive", ...DISABLED_HEADERS, ...STATUS_HEADERS]],
  ["roles", ["role", "workspacerole"]],
  ["role", ["rolename"]],
  ["project", ["projectkey", "projectname"]],
  ["parent", ["parentproject"]],
  ["from", ["start", "starts", "startdate", "firstday"]],
  ["until", ["end", "ends", "enddate", "lastday", "to"]],
]);

const SAMPLE_ROWS = 1000;

/** What a column can be imported as: a field, or one part of a person's name. */
export interface Target {
  /** The field's key, or for a part of a name `name.first` and the like. */
  key: string;
  label: string;
  field: Field;
  part?: (typeof NAME_PARTS)[number];
}

/** A field that this person can neither see nor set on any row is unknown to them, so it is not among these. */
export function targetsOf(access: Access, resource: Resource): Target[] {
  const known = resource.fields.filter((field) => knowsField(access, resource, field));
  return known.flatMap((field) => {
    const isName = `${resource.key}.${field.key}` === "people.name" || isCrewPerson(resource, field);
    const parts = (isName ? NAME_PARTS : []).map((part) => ({
      key: `${field.key}.${part}`,
      label: `${field.label}: ${part} name`,
      field,
      part,
    }));
    return [{ key: field.key, label: field.label, field }, ...parts];
  });
}

function isCrewPerson(resource: Resource, field: Field): boolean {
  return ["assignments", "_memberships"].includes(resource.key) && field.key === "person";
}

export interface HeaderMatch {
  target: Target;
  /** Lower is better. */
  rank: number;
}

/** Finds the targets that a header may stand for, best first: by label or key, and then by another system's word. */
export function headerMatcher(targets: readonly Target[]): (header: string) => HeaderMatch[] | undefined {
  const known = new Map<string, HeaderMatch[]>();
  const add = (name: string, target: Target, rank: number): void => {
    if (name !== "") known.set(name, [...(known.get(name) ?? []), { target, rank }]);
  };
  for (const target of targets) {
    add(`=${target.key}`, target, 1);
    // A built-in field that came later leaves its words to an added one that has them.
    if (
      isShadowed(
        target.field,
        targets.map(({ field }) => field),
      )
    )
      continue;
    add(`=${target.label}`, target, 0);
    const names = [loosely(target.label), loosely(target.key), ...otherNames(target, targets)];
    names.forEach((name, index) => add(name, target, 2 + index));
  }
  return (header) => {
    if (header.length > 300) return undefined;
    const found = [
      ...(known.get(`=${header}`) ?? []),
      ...(known.get(loosely(header)) ?? []),
      ...(known.get(`=${zoneInHeader(header)?.header ?? header}`) ?? []).map(({ target }) => ({ target, rank: 2.5 })),
      ...(known.get(bareHeader(header)) ?? []).map(({ target, rank }) => ({ target, rank: rank + 0.5 })),
    ];
    return found.length > 0 ? found : undefined;
  };
}

function isShadowed({ key, label, added }: Field, fields: readonly Field[]): boolean {
  const isRival = (other: Field): boolean => [other.key, other.label].some((name) => loosely(name) === loosely(label));
  return !added && key.startsWith("_") && fields.some((other) => other.added && isRival(other));
}

function otherNames({ field, part }: Target, targets: readonly Target[]): string[] {
  if (part) return PARTS[part];
  if (field.type === "phone" && field.key === "phone") return PHONE;
  if (field.added) return [];
  if (field.key !== "name") return BUILT_IN.get(field.key) ?? [];
  return targets.some((target) => target.part) ? FULL_NAME : ["projectname", "project", "title"];
}

/** Gives each target the column whose header fits it best. */
export function matchColumns(targets: readonly Target[], table: Table): Matches {
  const match = headerMatcher(targets);
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const filled = table.headers.map((_, column) => sample.filter(({ cells }) => !isBlank(cells[column])).length);
  const candidates = table.headers
    .flatMap((header, column) => (match(header) ?? []).map((each) => ({ ...each, column })))
    // Another system's "ID" is no id of ours.
    .filter(({ target, column }) => {
      if (target.key !== "id" || filled[column] === 0) return true;
      return sample.some(({ cells }) => isId(textOf(cells[column]).trim().toLowerCase()));
    })
    .filter(({ target, column }) => {
      if (!isActiveField(target.field) || !STATUS_HEADERS.includes(bareHeader(columnName(table, column)))) return true;
      return filled[column] !== 0 && areAccountStatuses(table.rows.map(({ cells }) => textOf(cells[column])));
    })
    // Of two borrowed words for one field, an empty column must not beat a filled one.
    .map((each) => ({ ...each, rank: each.rank + (each.rank >= 4 && filled[each.column] === 0 ? 100 : 0) }))
    .sort((a, b) => a.rank - b.rank || a.column - b.column);

  const columns = new Map<string, number>();
  const matches: Matches = table.headers.map(() => null);
  for (const { target, column } of candidates) {
    if (matches[column] !== null || columns.has(target.key)) continue;
    matches[column] = target.key;
    columns.set(target.key, column);
  }

  const dropped = redundant(targets, columns, filled, sample.length);
  return matches.map((key) => (key !== null && dropped.includes(key) ? null : key));
}

/** A directory has no e-mail for someone without a mailbox, but the name with which they sign in is one. Else -1. */
export function signInColumn(table: Table, matches: Matches): number {
  return table.headers.findIndex((header, at) => !matches[at] && SIGN_IN_NAME.includes(bareHeader(header)));
}

/** A whole name beats its parts unless it has gaps. A version, a file's name or a person's groups count only beside an id. */
function redundant(targets: readonly Target[], columns: Map<string, number>, filled: number[], rows: number): string[] {
  const files = targets.filter(({ field }) => isFile(field)).map(({ key }) => key);
  const dropped = columns.has("id") ? [] : ["version", "_groups", ...files];
  // Where every row names a person, a column called “Group” is another system's.
  const [person = -1, group = -1] = [columns.get("person"), columns.get("_group")];
  if (filled[person] === rows && filled[group] !== 0 && !columns.has("id")) dropped.push("_group");
  const parts = targets.filter(({ key, part }) => part && columns.has(key));
  const name = parts[0]?.field.key ?? "";
  const whole = columns.get(name);
  if (whole === undefined) return dropped;
  const count = (part: Target["part"]): number => filled[columns.get(`${name}.${part}`) ?? -1] ?? 0;
  const hasGaps = (filled[whole] ?? 0) < rows && Math.min(count("first"), count("last")) > (filled[whole] ?? 0);
  return [...dropped, ...(hasGaps ? [name] : parts.map(({ key }) => key))];
}

/** Why matches that came from outside cannot be used, if they cannot. */
export function whyNotMatches(targets: readonly Target[], table: Table, matches: Matches): string | undefined {
  if (matches.length !== table.headers.length)
    return "The chosen fields do not fit this file’s columns. Choose the file again.";
  const taken = new Map<Target, number>();
  for (const [column, key] of matches.entries()) {
    if (key === null) continue;
    const target = targets.find((each) => each.key === key);
    if (!target) return `There is no field “${key.slice(0, 100)}”.`;
    const rival = [...taken].find(
      ([other]) => other === target || (other.field === target.field && !(other.part && target.part)),
    );
    if (rival) {
      return `“${columnName(table, rival[1])}” and “${columnName(table, column)}” are both matched to ${target.field.label}. Leave one out.`;
    }
    taken.set(target, column);
  }
  if (taken.size > 0) return undefined;
  const labels = targets.filter(({ field, part }) => !field.write && !part).map(({ label }) => label);
  return `No column matches a field. A table needs a row of headers, such as: ${labels.slice(0, 6).join(", ")}.`;
}
