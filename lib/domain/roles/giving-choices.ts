import { NIL } from "uuid";
import { isExempt } from "@/lib/access/access";
import { brokenConstraint, type PlacedAssignment } from "@/lib/access/constraints";
import { mayPossibly } from "@/lib/access/decide";
import { whyNotLift } from "@/lib/access/delegation/assignments";
import { whyNotLimit } from "@/lib/access/delegation/outranking";
import { newRow } from "@/lib/access/new-row";
import { resourceOf, type Role } from "@/lib/access/policy";
import { whyNotGive } from "@/lib/domain/assignments/hooks";
import { type Terms, valuesOfTerms } from "@/lib/domain/assignments/terms";
import { textsOf, type Values } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { loadHeldBy } from "@/lib/rows/holdings";
import { withFacts } from "@/lib/rows/load";
import { type Offer, offerFor } from "@/lib/rows/offer";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { givingOf } from "./giving";
import { assignmentsInTheWay } from "./visible-assignments";

/** One of the two pickers of "Give to someone", with what the form holds so far. */
export interface GivingQuery extends Pick<Terms, "firstDay" | "lastDay"> {
  role: string;
  picking: "person" | "project";
  q?: string;
  person?: string;
  project?: string;
}

/** The people or projects to give a role to. Whichever is picked second is judged together with the first. */
export async function offerForGiving(actor: Actor, query: GivingQuery): Promise<Offer> {
  const { policy } = actor.access;
  const role = policy.roles.get(query.role);
  if (!role || !givingOf(actor.access, role.key)) return { choices: [] };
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

/** The write path's own checks, on each alone. A dry run would also count the assignments that are hidden. */
async function whyNotEach(
  actor: Actor,
  role: Role,
  wanted: readonly Omit<PlacedAssignment, "projectPath">[],
): Promise<(string | undefined)[]> {
  const { db, access } = actor;
  const resource = resourceOf(access.policy, "assignments");
  const rows = wanted.map((values) => newRow(access, resource, NIL, values));
  const [projectPaths, others, heldBy] = await Promise.all([
    loadProjectPaths(
      db,
      wanted.flatMap(({ project }) => project ?? []),
    ),
    assignmentsInTheWay(actor, role, wanted),
    loadHeldBy(
      actor,
      wanted.map(({ person }) => person),
    ),
    withFacts(actor, resource, rows),
  ]);
  const terms = resource.fields.filter(({ key, added }) => added || key === "from" || key === "until");

  return Promise.all(
    wanted.map(async (values, index) => {
      const [row, assignment] = [rows[index], { ...values, projectPath: projectPaths.get(values.project) ?? [] }];
      const open = [...terms.map(({ key }) => key), ...(values.person === NIL ? ["person"] : [])];
      if (!row || !mayPossibly(access, "create", row, open)) return "Your roles do not allow this assignment.";
      const undelegated = isExempt(access)
        ? undefined
        : (whyNotLift(access, null, assignment) ??
          (await whyNotGive(actor, assignment, assignment.projectPath)) ??
          whyNotLimit(access, null, assignment, heldBy));
      const ofPerson = others.filter(({ person }) => person === values.person);
      const ofRoleThere = others.filter((other) => other.role === role.key && other.project === values.project);
      return undelegated ?? brokenConstraint(access.policy, assignment, { ofPerson, ofRoleThere }, access.clock.now);
    }),
  );
}
