import { listInvitations } from "@/lib/domain/invitations/list-invitations";
import { rowIsGone } from "@/lib/model/problems/refusal";
import { isolate } from "@/lib/model/resources/isolate";
import { isProjectField } from "@/lib/model/resources/project-fields";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { undoOf } from "@/lib/rows/undo";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { loadNaming } from "../groups/giving";
import { groupInWords } from "../groups/named-group";
import { type Crew, type CrewAssignment, type CrewRole, heldHere } from "./crew";
import { periodInWords } from "./days";
import { loadCrew } from "./load-crew";
import { byField, DAY_HAS_PASSED, endsBeforeToday, type RefusedTerms, type Terms, valuesOfTerms } from "./terms";

/** One role for one person, by id or exact e-mail, or for one group, by id. Days of its own stand before those of the terms. */
export interface Seat extends Pick<Terms, "firstDay" | "lastDay"> {
  person: string;
  role: string;
}

export interface NotAdded extends RefusedTerms {
  refusals: (Seat & { message: string; isInvitation?: boolean })[];
}

export type Added = { ok: true; undo: Change[] | null } | NotAdded;

/** Fills every seat on the same terms, or none. */
export async function addCrew(
  actor: Actor,
  project: string,
  seats: readonly Seat[],
  terms: Terms = {},
): Promise<Added> {
  const result: NotAdded = { ok: false, message: "Nobody was added.", refusals: [], errors: {} };
  if (endsBeforeToday(terms, actor.access.clock)) return { ...result, errors: { until: DAY_HAS_PASSED } };
  const changes = await assignmentsFor(
    actor,
    seats.map((seat) => ({ ...seat, project })),
    terms,
  );
  const { ok, outcomes } = await write(actor, changes);
  const steps = changes.map((change) => ({ change }));
  if (ok) return { ok, undo: await undoOf(actor, steps, outcomes) };

  for (const [index, seat] of seats.entries()) {
    const outcome = outcomes[index];
    if (!outcome || outcome.ok) continue;
    const { errors, message } = byField(outcome);
    result.errors = { ...result.errors, ...errors };
    if (message) result.refusals.push({ ...seat, message });
  }
  return result;
}

/** Gives one person or group one role: on each of some projects, or without any across the workspace. */
export async function giveRole(
  actor: Actor,
  given: Seat & Terms & { projects?: string[] },
): Promise<{ ok: true } | RefusedTerms> {
  if (endsBeforeToday(given, actor.access.clock)) return { ok: false, message: "", errors: { until: DAY_HAS_PASSED } };
  const { projects = [] } = given;
  const seats = projects.length > 0 ? projects.map((project) => ({ ...given, project })) : [given];
  const { outcomes } = await write(actor, await assignmentsFor(actor, seats, given));
  const index = outcomes.findIndex(({ ok }) => !ok);
  const outcome = outcomes[index];
  if (!outcome || outcome.ok) return { ok: true };
  // This form has no input for a project's own field, so the message must name it.
  const isOfProject = outcome.problems.some(({ path }) => isProjectField(String(path[0])));
  const refused = isOfProject ? { ok: false as const, message: outcome.message, errors: {} } : byField(outcome);
  const place = projects.length > 1 && refused.message && (await getRow(actor, "projects", projects[index] ?? ""));
  return place
    ? { ...refused, message: `On ${isolate(String(place.name ?? "one project"))}: ${refused.message}` }
    : refused;
}

async function assignmentsFor(
  actor: Actor,
  seats: readonly (Seat & { project?: string })[],
  terms: Terms = {},
): Promise<Change[]> {
  const naming = await loadNaming(
    actor,
    "assignments",
    seats.map(({ person }) => person),
  );
  return seats.map(({ person, role, project, firstDay = terms.firstDay, lastDay = terms.lastDay }) => {
    const values = valuesOfTerms({ ...terms, firstDay, lastDay }, actor.access.policy.settings.timeZone);
    return {
      resource: "assignments",
      action: "create",
      values: { ...values, ...(project !== undefined && { project }), ...naming(person), role },
    };
  });
}

export interface Candidate extends Seat {
  /** The assignment that it copies. */
  id: string;
  name: string;
  isGroup?: true;
  /** When it will hold, unless that is from now with no end. */
  period?: string;
  look: CrewRole;
  /** Why this one cannot be added. */
  refusal: string | null;
}

/** Those who are invited to the other project hold no role there yet, so they are only named. */
export type CopyPreview =
  { ok: true; candidates: Candidate[]; invited: { emails: string[]; total: number } } | { ok: false; message: string };

/** The roles given on another project that have not ended, each tried on this one with its days in a dry run. */
export async function previewCopy(actor: Actor, projectName: string, sourceName: string): Promise<CopyPreview> {
  const [target, source] = await Promise.all([loadCrew(actor, projectName), loadCrew(actor, sourceName)]);
  if (!target || !source) return rowIsGone({ singular: "project" });
  if (!target.settable) return { ok: false, message: "You cannot add people to this project." };
  if (target.project.id === source.project.id) return { ok: false, message: "Choose a project other than this one." };

  const candidates = [...source.groups.filter(({ visible }) => visible), ...source.members].flatMap((member) => {
    const { id, name, isGroup, deactivated } = member;
    return heldHere(member).flatMap((held): Candidate[] => {
      const look = held.role;
      if (!look) return [];
      const refusal = deactivated ? "This person is deactivated." : alreadyHeld(target, id, look);
      return [{ id: held.id, person: id, role: look.key, name, isGroup, look, refusal, ...daysOf(held, source.today) }];
    });
  });

  const open = candidates.filter(({ refusal }) => !refusal);
  const changes = await assignmentsFor(
    actor,
    open.map((seat) => ({ ...seat, project: target.project.id })),
  );
  const { outcomes } = await write(actor, changes, { dryRun: true, skipRefused: true });
  for (const [index, candidate] of open.entries()) {
    const outcome = outcomes[index];
    if (outcome && !outcome.ok) candidate.refusal = outcome.message;
  }
  const { items, total } = await listInvitations(actor, { project: source.project.id });
  return { ok: true, candidates, invited: { emails: items.map(({ email }) => email), total } };
}

/** A stand-in stays one, and a later start stays later. An open day is left out, since sending it takes a right. */
function daysOf(held: CrewAssignment, today: string): Pick<Candidate, "firstDay" | "lastDay" | "period"> {
  const days = {
    firstDay: (held.standing === "future" && held.firstDay) || undefined,
    lastDay: held.lastDay ?? undefined,
  };
  if (held.lastDay === undefined)
    return { ...days, period: "You cannot see when it ends there. Here it will have no end." };
  return { ...days, period: periodInWords({ standing: held.standing, ...days }, today) || undefined };
}

function alreadyHeld({ members, groups }: Crew, person: string, role: CrewRole): string | null {
  const held = [...groups, ...members]
    .find(({ id }) => id === person)
    ?.assignments.find((each) => each.role?.key === role.key && each.standing !== "ended");
  if (!held) return null;
  const through = held.group ? groupInWords(held.group) : held.inheritedFrom?.name;
  return `Already ${role.name} here${through ? `, through ${through}` : ""}.`;
}
