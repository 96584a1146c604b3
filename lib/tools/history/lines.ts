import { resourceOf, type Settings } from "@/lib/access/policy";
import { formatDate } from "@/lib/base/time/format";
import { type Line, type Seen, sideOf, type Wording } from "@/lib/domain/audit/entry";
import { BLANK_TYPE } from "@/lib/domain/record-types/draft";
import { boundOf } from "@/lib/domain/record-types/field-types";
import { changesOf as typeChanges } from "@/lib/domain/record-types/type-changes";
import { BLANK_ROLE, type TitledPolicy, wholeRole } from "@/lib/domain/roles/known-roles";
import { changesOf } from "@/lib/domain/roles/role-changes";
import { describeField, type TypeDefinition } from "@/lib/model/resources/describe";
import { fileIn, sizeText } from "@/lib/model/resources/file-value";
import { definitionOf } from "@/lib/model/resources/project-fields";
import { effectOf, fieldOf, type Field, type Resource } from "@/lib/model/resources/resource";
import { isEmpty, isRef, textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { capitalize, humanize, inSentence, verb } from "@/lib/model/resources/words";
import { dayBoundedBy } from "@/lib/tools/export/cell";

/** What the headline has said already, of a row that is added or deleted, or that an action has an effect on. */
const IN_HEADLINE = new Map([
  ["assignments", ["person", "_group", "role"]],
  ["_memberships", ["group", "person", "subgroup"]],
  ["_requests", ["role", "status", "decidedBy"]],
  ["_review-items", ["decision", "decidedBy", "decidedAt"]],
  ["_join-links", ["role"]],
  ["_project-fields", ["field"]],
  ["shares", ["resource", "row", "person", "_group", "role", "sharedBy"]],
]);

const PRIVACY = new Map([
  ["crew", "Only their crews"],
  ["me", "Only themselves"],
]);

/** What an entry changed, as far as it may be seen. If that is nothing, not even a count is given. */
export function linesOf(seen: Seen, wording: Wording): Line[] {
  const { resource, changes, entry } = seen;
  if (!resource || resource.key === "overrides") return [];
  if (resource.key === "roles") return roleLines(seen, wording.policy);

  const isWhole = entry.action === "create" || entry.action === "delete";
  const said = IN_HEADLINE.get(resource.key) ?? [];
  const told = isWhole
    ? ["key", "project", seen.row && resource.title, ...said]
    : effectOf(resource, String(entry.action))
      ? said
      : [];
  const lines = resource.fields.flatMap((field): Line[] => {
    if (!Object.hasOwn(changes, field.key) || told.includes(field.key) || field.isInternal) return [];
    const [before = null, after = null] = changes[field.key] ?? [];
    if (field.type === "data" && resource.key === "types") return [];
    if (field.type === "data" && field.key === "privacy") return privacyLines(resource, before, after);
    const say = (value: Value): string => wordsOf(seen, field, value, wording);
    if (!isWhole) return [{ label: field.label, before: say(before), after: say(after), field: field.key }];
    const value = entry.action === "create" ? after : before;
    const isUsual = !field.added && value === field.default;
    return isUsual ? [] : [{ label: field.label, after: say(value) }];
  });
  return resource.key === "types" ? [...lines, ...typeLines(seen)] : lines;
}

function wordsOf({ resource, row }: Seen, field: Field, value: Value, wording: Wording): string {
  if (isEmpty(value)) return resource?.key === "shares" && field.key === "fields" ? "All" : "";
  if (resource?.key === "settings" && field.key === "ssoGroupRoles") return groupRoles(value, wording);
  if (resource?.key === "settings" && ["ssoDomains", "ssoRequired"].includes(field.key))
    return textsOf(value).join(", ");
  if (resource?.key === "settings" && field.key === "scimAttributes") return mappedFields(value, wording);
  if (resource?.key === "_project-fields" && (field.type === "data" || field.key === "resource"))
    return settingOf(row ?? {}, field.key, value, wording);
  // Access is given by whole days, so its end reads as the last day that was picked, not as the midnight after it.
  const isOfPeriod = resource?.builtIn && !field.added && ["from", "until"].includes(field.key);
  const day = isOfPeriod && dayBoundedBy(value, field.key === "until", wording.timeZone);
  if (day) return formatDate(day);
  const file = field.type === "data" ? undefined : fileIn(value);
  if (file) return `${file.name} (${sizeText(file.size)})`;
  if (field.to) {
    return textsOf(value)
      .map((id) => wording.titles[id] ?? "Hidden or deleted")
      .join(", ");
  }
  if (field.type !== "data") return retyped(field, value, wording);
  const labels = wording.policy.resources.get(String(row?.resource))?.fields;
  const words = textsOf(value).map((key) =>
    field.key === "actions" ? verb(key) : inSentence(labels?.find((each) => each.key === key)?.label ?? humanize(key)),
  );
  return capitalize(words.join(", "));
}

/** A setting of a project's own field. A default or a bound reads as one of its values. */
function settingOf(row: Values, key: string, value: Value, wording: Wording): string {
  if (key === "resource") return wording.policy.resources.get(String(value))?.label ?? "A deleted record type";
  const field = describeField("", definitionOf({ type: "text", ...row, [key]: value }));
  if (key === "options") return field.options?.map(({ label }) => label).join(", ") ?? "";
  return isRef(value) ? "Now" : retyped(key === "default" ? field : boundOf(field), value, wording);
}

function groupRoles(value: Value, { policy }: Wording): string {
  return (value as NonNullable<Settings["ssoGroupRoles"]>)
    .map(({ group, role }) => `${policy.roles.get(role)?.name ?? humanize(role)} for “${group}”`)
    .join(", ");
}

function mappedFields(value: Value, { policy }: Wording): string {
  return Object.entries(value as NonNullable<Settings["scimAttributes"]>)
    .map(
      ([key, attribute]) => `${fieldOf(resourceOf(policy, "people"), key)?.label ?? humanize(key)} from “${attribute}”`,
    )
    .join(", ");
}

/** The field may have had another type when the value was written. */
function retyped(field: Field, value: Value, wording: Wording): string {
  const fits: Partial<Record<Field["type"], boolean>> = {
    number: typeof value === "number",
    money: typeof value === "number",
    boolean: typeof value === "boolean",
    date: /^\d{4}-\d\d-\d\d$/.test(String(value)),
    dateTime: /^\d{4}-.*Z$/.test(String(value)) && !Number.isNaN(Date.parse(String(value))),
  };
  return (fits[field.type] !== false && valueText(field, value, wording)) || String(value);
}

function privacyLines(people: Resource, before: Value, after: Value): Line[] {
  const levelOf = (choices: Value, key: string): string =>
    PRIVACY.get(String((choices as Record<string, string> | null)?.[key])) ?? "Whoever the roles allow";
  return people.fields
    .map(({ key, label }) => ({
      label: `Who sees their ${inSentence(label)}`,
      before: levelOf(before, key),
      after: levelOf(after, key),
    }))
    .filter((line) => line.before !== line.after);
}

/** In the words of the role editor's summary. What the entry did not change, or hides, is the same on both sides. */
function roleLines(seen: Seen, policy: TitledPolicy): Line[] {
  const { entry, row } = seen;
  if (entry.action === "delete") return [];
  const base = wholeRole({ id: entry.id, ...(row?.scope === "project" && { scope: "project" }) });
  const after = { ...base, ...sideOf(seen.changes, "after") };
  const before =
    entry.action === "create"
      ? { ...BLANK_ROLE, name: after.name, scope: after.scope }
      : { ...base, ...sideOf(seen.changes, "before") };
  return changesOf(policy, before, after);
}

/** In the words of the type editor's review. The type's plain values have lines of their own. */
function typeLines(seen: Seen): Line[] {
  const parts = seen.resource?.fields.filter(({ type }) => type === "data") ?? [];
  // An entry that adds or deletes a type leaves out what was empty, which today's row may not be.
  const base = seen.entry.action === "edit" ? seen.row : null;
  const typeOn = (side: "before" | "after"): TypeDefinition => {
    const values = { ...base, ...sideOf(seen.changes, side) };
    return { ...BLANK_TYPE, ...Object.fromEntries(parts.map(({ key }) => [key, values[key] ?? null])) };
  };
  return typeChanges(typeOn("before"), typeOn("after"));
}
