import { resourceOf } from "@/lib/access/policy";
import { fieldOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import type { Listed, Step } from "./listed";
import { type Find, isStored } from "./match-rows";

/** The steps that bring the stored rows in line with the listed ones. A value that is already stored is not written. */
export function planRows(actor: Actor, rows: readonly Listed[], find: Find): Step[] {
  return rows.flatMap((row): Step[] => {
    const { stored } = row;
    const create: Step = { row, action: "create", values: row.values };
    if (!stored) return [create];

    const resource = resourceOf(actor.access.policy, row.resource);
    const keys = new Set([...Object.keys(row.values), ...emptyUnlessGiven(row)]);
    const differing = [...keys].filter((key) => !isStored(actor, row, stored, key, find));
    if (differing.some((key) => fieldOf(resource, key)?.write === "fixed")) return [{ row, action: "delete" }, create];
    if (differing.length === 0) return [];
    return [
      { row, action: "edit", values: Object.fromEntries(differing.map((key) => [key, row.values[key] ?? null])) },
    ];
  });
}

/** A crew member's dates and a share's terms are what the file says, also when it says nothing. */
function emptyUnlessGiven({ resource, values }: Listed): string[] {
  if (resource === "shares") return ["person", "role", "fields", "until"];
  // The file has no place for the dates of a workspace role, so those stay.
  return resource === "assignments" && values.project ? ["from", "until"] : [];
}
