import { withFieldsNamed } from "@/lib/access/project-fields";
import { routes } from "@/lib/base/routes";
import type { TitledPolicy } from "@/lib/domain/roles/known-roles";
import { hasOrdinaryPages, type Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Row, Value, Values } from "@/lib/model/resources/value";
import type { ValueContext } from "@/lib/model/resources/value-text";
import { humanize, inSentence, withArticle } from "@/lib/model/resources/words";
import { keyNameIn } from "@/lib/rows/audit/via";

/** These have no title. A sentence tells them by the person, the role and the row that they join. */
export const JOINING = ["assignments", "overrides", "shares", "_memberships"];

/** An entry and its row, both masked. Sentences are made from nothing else, so they cannot say what is hidden. */
export interface Seen {
  entry: Row;
  /** With its fields as they were at the entry. */
  resource: Resource | undefined;
  /** As last stored, but a role has its name of the time. Null where the entry has no row, or does not show which. */
  row: Row | null;
  isDeleted: boolean;
  changes: Changes;
  /** The message of the rule that a refused change broke, if the reader sees all that the rule reads. */
  brokenRule?: string;
  /** For an assignment, override or share: the values that later entries replaced. */
  replacedLater: Values;
}

/** Before and after, by field key. */
export type Changes = Record<string, readonly [Value, Value]>;

export interface Wording extends ValueContext {
  policy: TitledPolicy;
}

/** A piece of a sentence. A name stands out, and links to its page if it has one. */
export type Part = string | { name: string; href?: string };

/** One thing that an entry changed: a value, or a definition told as a sentence. */
export type Line =
  | { label: string; before?: string; after?: string; field?: string }
  | { sentence: string; effect: "more" | "less" | "other" };

export function sideOf(changes: Changes, side: "before" | "after"): Values {
  return Object.fromEntries(Object.entries(changes).map(([key, pair]) => [key, pair[side === "before" ? 0 : 1]]));
}

/** The row as near as can be told to how it stood at the entry. */
function valuesThen(seen: Seen): Values {
  const changed = sideOf(seen.changes, seen.entry.action === "delete" ? "before" : "after");
  return { ...seen.row, ...seen.replacedLater, ...changed };
}

const PAGED = ["people", "projects", "roles", "types"];

/** Who acted, by `via`, where it was no person. */
export const AGENTS = new Map([
  ["operator", "The command line"],
  ["visitor", "A visitor"],
  ["setup", "Setup"],
  ["invitation", "An accepted invitation"],
  ["registration", "Self-registration"],
  ["recovery", "“Forgot your password?”"],
  ["single-sign-on", "Single sign-on"],
  ["reviews", "A review"],
  ["own-account", "The account’s holder"],
]);

export function whoOf({ entry }: Seen, wording: Wording): Part {
  if (!("actor" in entry)) return "Someone";
  if (entry.actor) return named("people", entry.actor, wording) ?? "Someone";
  return { name: entry.via ? (AGENTS.get(String(entry.via)) ?? "Stagedoor") : "Someone" };
}

export function howOf({ entry }: Seen): string | undefined {
  const key = keyNameIn(String(entry.via));
  return key && `with the API key “${key}”`;
}

/** Nothing for a row that is hidden or gone. */
export function named(resource: string, id: Value | undefined, { titles }: Wording): Part | undefined {
  const name = typeof id === "string" ? titles[id] : undefined;
  return name ? { name, href: routes.row(resource, String(id)) } : undefined;
}

export function groupNamed(id: Value | undefined, wording: Wording): Part[] {
  const name = named("_groups", id, wording);
  return name ? ["the group ", name] : ["a group"];
}

function roleNamed(key: Value | undefined, { policy }: Wording): Part {
  const role = policy.roles.get(String(key));
  return role ? { name: role.name } : "a role";
}

/** The row that an entry is about: "Dex Moreau", "the booking Drum tracking". */
export function subjectOf({ resource, row, isDeleted }: Seen): Part[] {
  if (!resource) return ["something"];
  if (resource.key === "settings") return ["the workspace’s settings"];
  if (resource.key === "people" && isDeleted) return ["a person who has been erased"];
  if (!row || !((resource.title && row[resource.title]) || row.key)) return [oneOf(resource)];
  const hasPage = !isDeleted && (hasOrdinaryPages(resource) || PAGED.includes(resource.key));
  // A type that has no label of its own is called after its key.
  const title = resource.key === "types" && !row.label ? humanize(String(row.key)) : titleOf(resource, row);
  const name = { name: title, href: hasPage ? routes.row(resource.key, row) : undefined };
  return resource.key === "people" ? [name] : [`the ${resource.singular} `, name];
}

export function oneOf({ key, singular }: Resource): string {
  return withArticle(key === "overrides" ? "permission" : inSentence(singular));
}

/** What an assignment, an override or a share joined at the time. Such a row has no name of its own. */
export function joinedBy(
  seen: Seen,
  wording: Wording,
): { values: Values; person: Part[]; role: Part; target?: Resource } {
  const values = valuesThen(seen);
  const target = wording.policy.resources.get(String(values.resource));
  const group = values._group ?? (seen.resource?.key === "_memberships" && values.subgroup);
  return {
    values,
    person: group ? groupNamed(group, wording) : [named("people", values.person, wording) ?? "someone"],
    role: roleNamed(values.role, wording),
    target: target && withFieldsNamed(wording.policy, target, [values.field]),
  };
}
