import { isSame, type Value, type Values } from "@/lib/resources/resource";
import { humanize } from "@/lib/resources/words";
import { BLANK_ROLE, wholeRole } from "@/lib/roles/known-roles";
import type { TitledPolicy } from "@/lib/roles/named-rows";
import { changesOf } from "@/lib/roles/role-changes";
import { type Line, type Seen, valuesAfter, valuesBefore } from "./entry";

const TYPE_PARTS = new Map([
  ["actions", "Its actions"],
  ["without", "The actions that it goes without"],
  ["rules", "Its rules"],
  ["unique", "Its unique fields"],
  ["limit", "Its limit"],
]);

/** In the words of the role editor's summary. What the entry did not change, or hides, is the same on both sides. */
export function roleLines(seen: Seen, policy: TitledPolicy): Line[] {
  const { entry, row } = seen;
  if (entry.action === "delete") return [];
  const base = wholeRole({ id: entry.id, ...(row?.scope === "project" && { scope: "project" }) });
  const after = { ...base, ...valuesAfter(seen) };
  const before =
    entry.action === "create"
      ? { ...BLANK_ROLE, name: after.name, scope: after.scope }
      : { ...base, ...valuesBefore(seen) };
  return changesOf(policy, before, after);
}

export function typeLines(part: string, before: Value, after: Value): Line[] {
  if (part !== "fields") {
    const what = before === null ? "set" : after === null ? "removed" : "changed";
    return [{ effect: "other", sentence: `${TYPE_PARTS.get(part) ?? humanize(part)}: ${what}.` }];
  }
  const [was, is] = [before, after].map((fields) => new Map(Object.entries((fields ?? {}) as Record<string, Values>)));
  return [...new Map([...(was ?? []), ...(is ?? [])])].flatMap(([key, { label }]): Line[] => {
    const field = `the field “${String(label ?? humanize(key))}”`;
    if (!was?.has(key)) return [{ effect: "more", sentence: `Has ${field}.` }];
    if (!is?.has(key)) return [{ effect: "less", sentence: `No longer has ${field}.` }];
    return isSame(was.get(key), is.get(key)) ? [] : [{ effect: "other", sentence: `Defines ${field} differently.` }];
  });
}
