import { field } from "@/lib/model/resources/built-in";
import { isolate } from "@/lib/model/resources/isolate";
import type { Value } from "@/lib/model/resources/value";

/** A group as a page names it. One that is hidden has no id. */
export interface NamedGroup {
  id: string | null;
  name: string;
}

export const GROUP_FIELD = field("_group", "reference", { label: "Group", to: "_groups" });

export function namedGroup(id: Value | undefined, titles: Record<string, string>): NamedGroup {
  const name = titles[String(id)];
  return name ? { id: String(id), name } : { id: null, name: "A group that you cannot see" };
}

/** "the group Sound" */
export function groupInWords({ id, name }: NamedGroup): string {
  return id ? `the group ${isolate(name)}` : "a group";
}
