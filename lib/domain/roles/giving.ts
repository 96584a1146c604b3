import { NIL } from "uuid";
import { type Access, isExempt } from "@/lib/access/access";
import { brokenConstraint, type PlacedAssignment } from "@/lib/access/constraints";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { whyNotAssign, whyNotLift } from "@/lib/access/delegation/assignments";
import { type HeldBy, whyNotLimit } from "@/lib/access/delegation/outranking";
import { newRow } from "@/lib/access/new-row";
import { ADMINISTRATOR, isAssignable, resourceOf, roleOf, type Role } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { whyNotGive } from "@/lib/domain/assignments/hooks";
import { type Terms, valuesOfTerms } from "@/lib/domain/assignments/terms";
import type { HeldRole } from "@/lib/domain/people/held-roles";
import { type Field, fieldsFor } from "@/lib/model/resources/resource";
import { textsOf, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import type { NamedRole } from "@/lib/rows/display";
import { findRow } from "@/lib/rows/get";
import { loadHeldBy } from "@/lib/rows/holdings";
import { withFacts } from "@/lib/rows/load";
import { type Offer, offerFor } from "@/lib/rows/offer";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { offerGroups } from "../groups/giving";
import { assignmentsInTheWay } from "./holders";
import { whyNotTakeBack } from "./taking-back";

/** The fields of an assignment that are asked for when a role is given from its own page. */
export interface Giving {
  person: Field;
  /** Absent for a workspace role. */
  project?: Field;
  terms: Field[];
  /** Whether a group may be chosen in place of the person. */
  takesGroups: boolean;
  /** Set if the person could not take the role back. */
  warning?: string;
}

/** Null unless there is somewhere that this person may add assignments and ranks high enough for the role. */
export function givingOf(access: Access, key: string): Giving | null {
  const role = roleOf(access.policy, key);
  const resource = resourceOf(access.policy, "assignments");
  const settable = fieldsFor(resource, "create")
    .filter((field) => mayEver(access, resource, "create", field.key))
    .map(({ choices, ...field }) => field);
  const [person, project] = ["person", "project"].map((name) => resource.fields.find((field) => field.key === name));
  const isOnProject = role.scope === "project";
  const places = [[], ...(isOnProject ? [...access.reach.values()].flat() : [])];
  const open = settable.map((field) => field.key).filter((name) => name !== "role" && name !== "project");
  const mayGive =
    isAssignable(key) &&
    ["person", "role"].every((name) => settable.some((field) => field.key === name)) &&
    (isOnProject || mayPossibly(access, "create", newRow(access, resource, NIL, { role: key }), open)) &&
    (isExempt(access) || places.some((projectPath) => !whyNotAssign(access, role, projectPath)));
  if (!person || !mayGive) return null;
  return {
    person,
    project: isOnProject ? project : undefined,
    terms: settable.filter(isTerm),
    takesGroups: !role.creator && key !== ADMINISTRATOR && settable.some((field) => field.key === "_group"),
    warning: whyNotTakeBack(access, role),
  };
}

/** Whether a field of an assignment is one of its days or was added, and so does not say who holds what. */
export function isTerm({ key, added }: Field): boolean {
  return added === true || key === "from" || key === "until";
}

/** One of the two pickers of "Give to someone", with what the form holds so far. */
interface GivingQuery extends Pick<Terms, "firstDay" | "lastDay"> {
  role: string;
  picking: "person" | "project";
  q?: string;
  person?: string;
  project?: string;
}

/** The people or projects to give a role to. Whichever is picked second is judged together with the first. */
export async function offerForGiving(actor: Actor, query: GivingQuery): Promise<Offer> {
  const role = actor.access.policy.roles.get(query.role);
  const giving = role && givingOf(actor.access, role.key);
  if (!giving) return { choices: [] };
  const [offer, groups] = await Promise.all([
    offerJudged(actor, role, query),
    giving.takesGroups && query.picking === "person" ? offerGroups(actor, "assignments", query.q) : [],
  ]);
  return { ...offer, choices: [...groups, ...offer.choices] };
}

async function offerJudged(actor: Actor, role: Role, query: GivingQuery): Promise<Offer> {
  const { policy } = actor.access;
  const [offer, person, project] = await Promise.all([
    offerFor(actor, { resource: "assignments", field: query.picking, q: query.q }),
    query.person ? findRow(actor, "people", query.person) : null,
    query.project && role.scope === "project" ? findRow(actor, "projects", query.project) : null,
  ]);
  if (role.scope === "project" && query.picking === "person" && !project) return offer;

  const days = valuesOfTerms(query, policy.settings.timeZone) as Values;
  const [from = null, until = null] = [textsOf(days.from)[0], textsOf(days.until)[0]];
  const known = { id: NIL, role: role.key, person: person?.id ?? NIL, project: project?.id ?? null, from, until };
  const wanted = offer.choices.map(({ value }) => ({ ...known, [query.picking]: value }));
  const reasons = await whyNotEach(actor, role, wanted);
  return { ...offer, choices: offer.choices.map((choice, index) => ({ ...choice, whyNot: reasons[index] })) };
}

type Wanted = Omit<PlacedAssignment, "projectPath">;

/** The write path's own checks, on each alone. A dry run would also count the assignments that are hidden. */
async function whyNotEach(actor: Actor, role: Role, wanted: Wanted[]): Promise<(string | undefined)[]> {
  const { db, access } = actor;
  const resource = resourceOf(access.policy, "assignments");
  const rows = wanted.map((values) => newRow(access, resource, NIL, values));
  const [places, people] = [wanted.flatMap(({ project }) => project ?? []), wanted.map(({ person }) => person)];
  const [projectPaths, others, heldBy] = await Promise.all([
    loadProjectPaths(db, places),
    assignmentsInTheWay(actor, role, people, places),
    loadHeldBy(actor, people),
    withFacts(actor, resource, rows),
  ]);
  const terms = resource.fields.filter(isTerm);

  return Promise.all(
    wanted.map(async (values, index) => {
      const [row, assignment] = [rows[index], { ...values, projectPath: projectPaths.get(values.project) ?? [] }];
      const open = [...terms.map(({ key }) => key), ...(values.person === NIL ? ["person"] : [])];
      if (!row || !mayPossibly(access, "create", row, open)) return "Your roles do not allow this assignment.";
      const undelegated = await whyNotDelegate(actor, assignment, heldBy);
      const ofPerson = others.filter(({ person }) => person === values.person);
      const ofRoleThere = others.filter((other) => other.role === role.key && other.project === values.project);
      return undelegated ?? brokenConstraint(access.policy, assignment, { ofPerson, ofRoleThere }, access.clock.now);
    }),
  );
}

async function whyNotDelegate(actor: Actor, given: PlacedAssignment, heldBy: HeldBy): Promise<string | undefined> {
  const { access } = actor;
  if (isExempt(access)) return undefined;
  const reason = whyNotLift(access, null, given) ?? (await whyNotGive(actor, given, given.projectPath));
  return reason ?? whyNotLimit(access, null, given, heldBy);
}

/** The workspace roles to which this person may invite someone. */
export function workspaceRolesToOffer({ access }: Actor): RoleOffer["roles"] {
  const assignments = resourceOf(access.policy, "assignments");
  return [...access.policy.roles.values()]
    .filter((role) => role.scope === "workspace" && isAssignable(role.key))
    .filter((role) => isExempt(access) || !whyNotAssign(access, role, []))
    .filter(({ key }) =>
      mayPossibly(access, "create", newRow(access, assignments, NIL, { role: key }), ["person"], "role"),
    )
    .map((role) => ({ key: role.key, name: role.name, color: role.color, warning: whyNotTakeBack(access, role) }));
}

export interface RoleOffer {
  /** Highest first. One has a `warning` if the viewer could not take it back. */
  roles: (NamedRole & { warning?: string })[];
  /** The fields of the assignment that the viewer may set, whichever of them it is. */
  settable: Field[];
}

/** The workspace roles that the viewer may give this person, less those that they already hold for good. */
export async function loadRoleOffer(actor: Actor, person: string, held: readonly HeldRole[]): Promise<RoleOffer> {
  const { access } = actor;
  const { policy } = access;
  const resource = resourceOf(policy, "assignments");
  const heldForGood = held
    .filter((each) => each.standing === "current" && !each.lastDay && !each.group)
    .map(({ role }) => role.key);
  const candidates = [...policy.roles.values()]
    .filter(({ key, scope }) => scope === "workspace" && isAssignable(key) && !heldForGood.includes(key))
    .map((role) => ({ role, row: newRow(access, resource, NIL, { person, role: role.key }) }));
  const rows = candidates.map(({ row }) => row);
  await withFacts(actor, resource, rows);
  const heldBy = await loadHeldBy(actor, [person]);
  const reasons = await Promise.all(
    rows.map(({ values }) => whyNotDelegate(actor, { ...values, person, projectPath: [] }, heldBy)),
  );

  const terms = fieldsFor(resource, "create").filter(isTerm);
  const open = terms.map(({ key }) => key);
  const maySet = (row: StoredRow, ...fields: string[]): boolean =>
    fields.every((field) => mayPossibly(access, "create", row, open, field));
  const offered = candidates.filter(({ row }, index) => maySet(row, "person", "role") && !reasons[index]);
  return {
    roles: offered.map(({ role }) => ({
      key: role.key,
      name: role.name,
      color: role.color,
      warning: whyNotTakeBack(access, role),
    })),
    settable: terms
      .filter(({ key }) => offered.length > 0 && offered.every(({ row }) => maySet(row, key)))
      .map(({ choices, ...field }) => field),
  };
}
