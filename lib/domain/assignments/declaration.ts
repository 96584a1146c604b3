import { assignments } from "@/db/schema";
import type { ShapeOf } from "@/lib/access/stored-row";
import { joinedBy, type Seen } from "@/lib/domain/audit/entry";
import type { BuiltIn } from "@/lib/domain/built-in";
import { ASSIGNMENTS_RESOURCE } from "@/lib/domain/record-types/extensible";
import type { Values } from "@/lib/model/resources/resource";
import { assignmentHooks } from "./hooks";

export const ASSIGNMENTS: BuiltIn<ShapeOf<"assignments">> = {
  resource: ASSIGNMENTS_RESOURCE,
  schemas: {},
  access: {},
  affects: () => "holdings",
  holding: { of: ["person"], revokes: endsEarlier },
  goesWith: {
    person: ["role assignment", "role assignments"],
    project: ["crew assignment", "crew assignments"],
    role: ["past assignment", "past assignments"],
  },
  table: assignments,
  hooks: assignmentHooks,
  addFacts: null,
  search: null,
  title: (_, { titleOf, role }) => [titleOf("person") ?? "Someone", role && `as ${role}`],
  headline: (seen, action, wording) => {
    if (!seen.row) return undefined;
    const { person, role } = joinedBy(seen, wording);
    if (action === "create") return ["gave ", person, typeof role === "string" ? " " : " the role ", role];
    if (action === "delete") return ["removed ", person, " as ", role];
    // A change of role has a line that names both.
    return [
      `${isEnding(seen) ? "ended" : "changed"} the assignment of `,
      person,
      ...(seen.changes.role ? [] : [" as ", role]),
    ];
  },
};

function endsEarlier(action: string, sent: object, rows?: { before: Values; after: Values }): boolean {
  if (action === "delete") return true;
  if (action !== "edit" || Object.keys(sent).join() !== "until") return false;
  const [before, after] = [rows?.before.until, rows?.after.until];
  return !before || (typeof after === "string" && after <= before);
}

/** Whether the entry ended something that would otherwise have gone on. */
function isEnding({ entry: { at }, changes: { until } }: Seen): boolean {
  const [hadEnded, hasEnded] = (until ?? []).map((end) => Date.parse(String(end)) <= Date.parse(String(at)));
  return hasEnded === true && !hadEnded;
}
