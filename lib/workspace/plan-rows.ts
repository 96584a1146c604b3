import { resourceOf } from "@/lib/access/policy";
import { fieldOf } from "@/lib/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import type { Listed, Step } from "./listed";
import { type Find, isStored } from "./match-rows";

/** An assignment's dates and a share's limits are what the file says, also when it says nothing. */
const EMPTY_UNLESS_GIVEN = ["assignments from", "assignments until", "shares fields", "shares until"];

/** The steps that bring the stored rows in line with the listed ones. A value that is already stored is not written. */
export function planRows(actor: Actor, rows: readonly Listed[], find: Find): Step[] {
  return rows.flatMap((row): Step[] => {
    const { stored } = row;
    const create: Step = { row, action: "create", values: row.values };
    if (!stored) return [create];

    const resource = resourceOf(actor.access.policy, row.resource);
    const emptied = resource.fields.filter(({ key }) => EMPTY_UNLESS_GIVEN.includes(`${resource.key} ${key}`));
    const keys = new Set([...Object.keys(row.values), ...emptied.map(({ key }) => key)]);
    if (resource.key === "shares") keys.add("person").add("role");
    const differing = [...keys].filter((key) => !isStored(actor, row, stored, key, find));
    if (differing.some((key) => fieldOf(resource, key)?.write === "fixed")) return [{ row, action: "delete" }, create];
    if (differing.length === 0) return [];
    return [
      { row, action: "edit", values: Object.fromEntries(differing.map((key) => [key, row.values[key] ?? null])) },
    ];
  });
}
