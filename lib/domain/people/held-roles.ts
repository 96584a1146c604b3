import { eq } from "drizzle-orm";
import { held } from "@/db/schema";
import { NIL } from "uuid";
import { ssoAssignments } from "@/db/schema";
import { type Access, isExempt } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { whyNotLift, whyNotUnassign } from "@/lib/access/delegation/assignments";
import { hasEnded, isCurrent } from "@/lib/access/holdings";
import { resourceOf, roleOf } from "@/lib/access/policy";
import type { RowOf } from "@/lib/access/stored-row";
import { compareBy } from "@/lib/base/compare-by";
import { periodOf, rightsOver } from "@/lib/domain/assignments/as-shown";
import { type Period, STANDINGS } from "@/lib/domain/assignments/crew";
import { periodInWords } from "@/lib/domain/assignments/days";
import { isTerm } from "@/lib/domain/roles/giving";
import { noSuchRow, refusal } from "@/lib/model/problems/refusal";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import type { NamedRole } from "@/lib/rows/display";
import { findRow } from "@/lib/rows/get";
import { titlesOf } from "@/lib/rows/titles";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { loadAsHeld, type AsHeld } from "../assignments/as-held";
import { namedGroup, type NamedGroup } from "../groups/named-group";

/** One assignment on a person's or a group's page. */
export interface HeldRole extends Period {
  id: string;
  version: number;
  /** Its days, in words. Empty where it has none that are visible. */
  when: string;
  role: NamedRole;
  /** Null for a workspace role. A project that is hidden has no name. */
  project: { id: string; name: string | null } | null;
  /** The group that gives it, on whose page it is changed. */
  group: NamedGroup | null;
  /** Why it cannot be changed, where only the viewer's rank stands in the way. */
  outranked?: string;
  /** Single sign-on gave it for one of the provider's groups, and takes it back with that group. */
  isFromProvider: boolean;
  /** Only a workspace role is ended from a person's page. */
  mayEnd: boolean;
  /** The keys of the days and added fields that may be changed there. */
  editable: string[];
  /** The added fields among them, with their values and what to call the rows that they refer to. */
  added: Field[];
  values: Values;
  titles: Record<string, string>;
}

/** The assignments of a person on which the viewer may see both the person and the role. Current ones come first. */
export async function loadHeldRoles(actor: Actor, person: string): Promise<HeldRole[]> {
  return describeRoles(actor, await loadAsHeld(actor, eq(held.person, person)));
}

/** `holder` is the group whose page it is, if it is a group's. */
export async function describeRoles(
  actor: Actor,
  all: readonly AsHeld[],
  holder: string | null = null,
): Promise<HeldRole[]> {
  const { access } = actor;
  const resource = resourceOf(access.policy, "assignments");
  const seen = all.filter(({ row }) => row.role);
  const titles = await titlesOf(
    actor,
    resource.fields.filter(({ key, added }) => key === "project" || key === "_group" || added),
    seen.map(({ row }) => row),
  );

  const ids = seen.map(({ row }) => row.id);
  const followed = await actor.db.select().from(ssoAssignments).where(isOneOf(ssoAssignments.assignment, ids));
  const rankOf = ({ role }: HeldRole): number => roleOf(access.policy, role.key).rank;
  return seen
    .map(({ stored: each, row }): HeldRole => {
      const { key, name, color } = roleOf(access.policy, String(row.role));
      const [project] = textsOf(row.project);
      const period = periodOf(access, row);
      const group = each.values._group === holder ? null : namedGroup(row._group, titles);
      const isChangedHere = !project && !group && period.standing !== "ended";
      const { editable: writable, outranked } = rightsOver(access, isChangedHere ? each : undefined, []);
      const terms = resource.fields.filter((field) => writable.includes(field.key) && isTerm(field));
      const added = terms.filter((field) => field.added).map(({ choices, ...field }) => field);
      return {
        ...period,
        when: periodInWords(period, access.clock.today),
        editable: terms.map((field) => field.key),
        added,
        values: Object.fromEntries(added.map((field) => [field.key, row[field.key] ?? null])),
        titles: added.length > 0 ? titles : {},
        id: row.id,
        version: row.version,
        role: { key, name, color },
        project: project ? { id: project, name: titles[project] ?? null } : null,
        isFromProvider: followed.some(({ assignment }) => assignment === row.id),
        group,
        outranked,
        mayEnd: !project && !group && wayToEnd(access, each) !== null,
      };
    })
    .sort(compareBy(rankOf, true))
    .sort(compareBy(({ project }) => project?.name ?? ""))
    .sort(compareBy(({ standing }) => STANDINGS.indexOf(standing)));
}

/** A workspace role that has begun is given an end, which keeps it on record. Otherwise it can only be deleted. */
function wayToEnd(access: Access, row: RowOf<"assignments">): "edit" | "delete" | null {
  const assignment = { ...row.values, person: row.values.person ?? NIL };
  if (hasEnded(assignment, access.clock.now)) return null;
  const whyNot = whyNotUnassign(access, assignment, []) ?? whyNotLift(access, assignment, null);
  if (whyNot && !isExempt(access)) return null;
  if (isCurrent(assignment, access.clock.now) && may(access, "edit", row, "until")) return "edit";
  return may(access, "delete", row) ? "delete" : null;
}

/** Ends an assignment now. Where there is no way to, the write path is still asked, as it gives the reason. */
export async function endRole(actor: Actor, id: string, version: number): Promise<Outcome> {
  const { access } = actor;
  const row = await findRow(actor, "assignments", id);
  if (!row) return refusal("not-found", noSuchRow(resourceOf(access.policy, "assignments")));
  const change = { resource: "assignments", row: row.id, version };
  if (wayToEnd(access, row) !== "edit") return writeOne(actor, { ...change, action: "delete" });
  return writeOne(actor, { ...change, action: "edit", values: { until: access.clock.now } });
}
