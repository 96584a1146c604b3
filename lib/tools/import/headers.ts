import { loosely } from "@/lib/tools/export/cell";
import type { Target } from "./targets";

// What other systems call a column, best first.
const EMAIL = [
  ...["email", "emailaddress", "primaryemail", "workemail", "mail", "email1value", "email1", "emailadresse"],
  ...["courriel", "correo", "userprincipalname", "login"],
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
  ["active", ["enabled", "accountenabled", "isactive"]],
  ["roles", ["role", "workspacerole"]],
  ["role", ["rolename"]],
  ["project", ["projectkey", "projectname"]],
  ["parent", ["parentproject"]],
  ["from", ["start", "starts", "startdate", "firstday"]],
  ["until", ["end", "ends", "enddate", "lastday", "to"]],
]);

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
    add(`=${target.label}`, target, 0);
    add(`=${target.key}`, target, 1);
    const names = [loosely(target.label), loosely(target.key), ...otherNames(target, targets)];
    names.forEach((name, index) => add(name, target, 2 + index));
  }
  return (header) => {
    if (header.length > 300) return undefined;
    // "Email Address [Required]" and "Budget (USD)" carry a remark.
    const bare = loosely(header.replace(/\[[^\]]*\]|\([^)]*\)/g, ""));
    const found = [
      ...(known.get(`=${header}`) ?? []),
      ...(known.get(loosely(header)) ?? []),
      ...(known.get(bare) ?? []).map(({ target, rank }) => ({ target, rank: rank + 0.5 })),
    ];
    return found.length > 0 ? found : undefined;
  };
}

function otherNames({ field, part }: Target, targets: readonly Target[]): string[] {
  if (part) return PARTS[part];
  if (field.type === "phone" && field.key === "phone") return PHONE;
  if (field.added) return [];
  if (field.key !== "name") return BUILT_IN.get(field.key) ?? [];
  return targets.some((target) => target.part) ? FULL_NAME : ["projectname", "project", "title"];
}
