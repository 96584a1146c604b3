import { formatDate, lastDay } from "@/lib/base/time/format";
import { fieldOf, isList } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { capitalize, inSentence, listOf, verb } from "@/lib/model/resources/words";
import { type Assignment, hasEnded, type Override, type Share } from "../holdings";
import { ADMINISTRATOR, EVERYONE, type Role, roleOf } from "../policy";
import { unitsOf } from "../role-grants";
import {
  effectOf,
  type AccessQuery,
  type Effect,
  type Finding,
  type FollowedRow,
  type GrantFinding,
  type Holding,
} from "./finding";
import { grantInWords } from "./grant-words";
import {
  conditionInWords,
  dayOf,
  fieldsInWords,
  type Link,
  projectName,
  queryInWords,
  subject,
  type Wording,
} from "./wording";

interface Step {
  text: string;
  link?: Link;
}

/** A finding as a chain of sentences, from the person to the rule. */
export interface Reason {
  effect: Effect;
  heading: string;
  steps: Step[];
}

const HEADINGS: Record<Finding["kind"], string> = {
  granted: "A role allows it",
  shared: "A share allows it",
  manager: "Managing a group allows it",
  "without-entry": "It needs no permission",
  denied: "A deny blocks it",
  private: "A privacy choice blocks it",
  "needs-view": "It is hidden, so it cannot be used",
  deactivated: "The account is deactivated",
  "no-such-field": "The field belongs to a role",
  "not-writable": "The field cannot be typed in",
  "subject-hidden": "Its row is hidden",
  removed: "The project’s permissions take it away",
  "not-now": "The role has ended or not begun",
  "condition-fails": "A condition is not met",
  "field-left-out": "The field is left out",
  "share-ended": "A share has ended",
  "share-too-narrow": "A share leaves the field out",
  elsewhere: "The role is held elsewhere",
  nothing: "Nothing allows it",
};

export function reasonsOf(wording: Wording, query: AccessQuery, findings: readonly Finding[]): Reason[] {
  const reasons = findings.flatMap((finding): Reason[] => [
    { effect: effectOf(finding), heading: HEADINGS[finding.kind], steps: stepsOf(wording, query, finding) },
    ...(finding.kind === "needs-view" ? reasonsOf(wording, { ...query, action: "view" }, finding.because) : []),
  ]);
  return [...new Map(reasons.map((reason) => [JSON.stringify(reason), reason])).values()];
}

function stepsOf(wording: Wording, query: AccessQuery, finding: Finding): Step[] {
  const { links, title } = wording;
  const { resource } = query.row;
  const field = "field" in finding && finding.field ? fieldsInWords(resource, [finding.field]) : "";
  switch (finding.kind) {
    case "granted":
    case "denied":
    case "condition-fails":
    case "field-left-out":
      return [held(wording, query, finding.holding), ...grantSteps(wording, query, finding)];
    case "removed":
      return [
        held(wording, query, finding.holding),
        ...overridden(wording, query, finding.holding.role, finding.override),
      ];
    case "shared":
    case "share-ended":
    case "share-too-narrow":
      return [
        ...(finding.through
          ? [{ text: `${subject(wording, "is", "are")} ${inGroups(wording, finding.through)}.` }]
          : []),
        { text: shareInWords(wording, query, finding.share) },
      ];
    case "manager":
      return [{ text: `${subject(wording, "manages", "manage")} the group, and a manager looks after its members.` }];
    case "not-now":
      return [outOfTime(wording, finding.assignment)];
    case "elsewhere": {
      const { assignment } = finding;
      const text = `${subject(wording, "is", "are")} ${roleAt(wording, assignment)}, which does not reach ${title}.`;
      return [{ text, link: placeLink(wording, assignment) }];
    }
    case "private": {
      const level = (query.row.values.privacy as Values | null)?.[finding.field];
      const audience = level === "crew" ? "shows it only to people on the same projects" : "keeps it private";
      return [
        { text: `${capitalize(field)} is personal, and ${title} ${audience}.`, link: links.person(query.row.id) },
      ];
    }
    case "needs-view": {
      const seeing = queryInWords({ ...query, action: "view", field: finding.field }, title);
      return [{ text: `${subject(wording, "cannot")} ${seeing}, and nobody can act on what is hidden from them.` }];
    }
    case "no-such-field":
      return [{ text: `Only holders of certain roles have ${field}, and ${title} holds none of them.` }];
    case "not-writable":
      if (fieldOf(resource, finding.field)?.readOnly)
        return [{ text: `${capitalize(field)} is read-only. Only its default or an action sets it.` }];
      if (fieldOf(resource, finding.field)?.total)
        return [{ text: `${capitalize(field)} is a total, which is worked out from other rows.` }];
      return [{ text: `${capitalize(field)} is set by Stagedoor, or changes only by moving or handing over.` }];
    case "subject-hidden":
      return [{ text: "An audit entry shows only to someone who can see the row that it is about." }];
    case "without-entry":
      return [{ text: "Whoever may share a row manages its shares, and a recipient sees theirs." }];
    case "deactivated":
      return [{ text: `${subject(wording, "is", "are")} deactivated, which ends all access.` }];
    case "nothing": {
      const assigned = finding.held.filter(({ assignment }) => assignment);
      const [place] = resource.belongs === "crews" ? [] : query.row.places;
      const none = `${subject(wording, "holds", "hold")} no role that applies here, and no share allows it.`;
      if (assigned.length === 0) return [{ text: none, link: place ? links.crew(place) : undefined }];
      const link = place && assigned.some(({ role }) => role.scope === "project") && links.permissions(place);
      return [
        ...assigned.flatMap((holding) => [
          held(wording, query, holding),
          { text: `${holding.role.name} does not allow it.`, link: links.role(holding.role.key) },
        ]),
        ...(link ? [{ text: `The permissions of ${projectName(wording, place)} do not change that.`, link }] : []),
      ];
    }
  }
}

function held(wording: Wording, { row }: AccessQuery, { role, assignment }: Holding): Step {
  if (!assignment)
    return {
      text: `${role.key === EVERYONE ? "Anyone, signed in or not," : "Every person"} holds the role ${role.name}.`,
    };
  const { project, until } = assignment;
  const [place] = row.resource.belongs === "crews" ? [] : row.places;
  const above = project && place && place !== project ? `, which ${projectName(wording, place)} is part of` : "";
  const end = until ? `, until ${formatDate(lastDay(until, wording.policy.settings.timeZone))}` : "";
  const text = `${subject(wording, "is", "are")} ${roleAt(wording, assignment)}${above}${end}.`;
  return { text, link: placeLink(wording, assignment) };
}

function grantSteps(wording: Wording, query: AccessQuery, finding: GrantFinding): Step[] {
  const { kind, holding, grant, unmet = [] } = finding;
  const { source } = grant;
  if (source.kind === "override") return overridden(wording, query, holding.role, source.override);
  if (source.kind !== "entry") return [{ text: `${roleOf(wording.policy, ADMINISTRATOR).name} allows everything.` }];
  const can = kind === "denied" ? "can never" : "can";
  const question = { resource: query.row.resource, action: query.action };
  const left = unitsOf(question).filter((unit) => !grant.fields.includes(unit));
  const text = `${source.role.name} ${can} ${grantInWords(wording, question, { ...grant, left })}.`;
  const clauses = unmet.map(
    (clause) => `“${conditionInWords({ ...wording, actor: "they" }, query.row.resource, clause)}”`,
  );
  const failure = clauses.length > 0 ? `What fails here: ${listOf(clauses)}.` : "That is not so here.";
  const outcome =
    kind === "condition-fails" ? failure : kind === "denied" && "A deny wins over whatever any role allows.";
  return [
    ...inclusion(wording, holding.role, source.role),
    { text: outcome ? `${text} ${outcome}` : text, link: wording.links.role(source.role.key) },
    ...(finding.followed ?? []).map((row) => followedStep(wording, row)),
  ];
}

function followedStep(wording: Wording, { field, action, title, answer }: FollowedRow): Step {
  const named =
    field.key === "id" ? `It is ${title}` : `Its “${field.label}” ${isList(field) ? "holds" : "is"} ${title}`;
  if (!answer) return { text: `${named}.` };
  const can = `${wording.name ?? "you"} ${answer.isAllowed ? "can" : "cannot"} ${verb(action)}`;
  return { text: `${named}, and ${can} it.`, link: { label: `Why, for ${title}`, href: answer.href } };
}

function inclusion({ links }: Wording, held: Role, included: Role): Step[] {
  return held.key === included.key
    ? []
    : [{ text: `${held.name} includes ${included.name}.`, link: links.role(held.key) }];
}

function overridden(wording: Wording, query: AccessQuery, held: Role, override: Override): Step[] {
  const { project, effect, field, createdBy, createdAt, updatedAt } = override;
  const role = roleOf(wording.policy, override.role);
  const what = queryInWords({ ...query, field: field ?? undefined }, inSentence(query.row.resource.label));
  // Who edited it since is only in the audit log.
  const author = createdAt === updatedAt && createdBy ? wording.titles[createdBy] : null;
  const change =
    effect === "allow" ? `allowed ${role.name} to ${what}` : `took away the right of ${role.name} to ${what}`;
  const when = updatedAt ? ` on ${dayOf(wording, updatedAt)}` : "";
  const text = `On ${projectName(wording, project)}, ${author ?? "someone"} ${change}${when}.`;
  return [...inclusion(wording, held, role), { text, link: wording.links.permissions(project) }];
}

function outOfTime(wording: Wording, assignment: Assignment): Step {
  const { from, until } = assignment;
  const group = assignment.through?.at(-1);
  const role =
    roleAt(wording, { ...assignment, through: null }) +
    (group ? `, through ${wording.titles[group] ?? "a group"},` : "");
  const text =
    until && hasEnded(assignment, wording.now)
      ? `${subject(wording, "was", "were")} ${role} until ${formatDate(lastDay(until, wording.policy.settings.timeZone))}.`
      : `${subject(wording, "becomes", "become")} ${role} on ${dayOf(wording, from ?? wording.now)}.`;
  return { text, link: placeLink(wording, assignment) };
}

function shareInWords(wording: Wording, { row }: AccessQuery, share: Share): string {
  const { policy, titles, name } = wording;
  const sharer = (share.sharedBy && titles[share.sharedBy]) ?? "someone";
  const what = share.fields ? `${fieldsInWords(row.resource, share.fields)} of ${wording.title}` : wording.title;
  const whom = share.role
    ? `the holders of ${roleOf(policy, share.role).name}`
    : share._group
      ? (titles[share._group] ?? "a group")
      : (name ?? "you");
  const end = share.until ? `, until ${formatDate(lastDay(share.until, policy.settings.timeZone))}` : "";
  return `${capitalize(sharer)} shared ${what} with ${whom}, to ${listOf(share.actions.map(verb))}${end}.`;
}

/** "Drummer on Night Drive" or, through groups, "in Runners, which is in Sound, which is Sound tech on Night Drive". */
function roleAt(wording: Wording, { role, project, through }: Assignment): string {
  const where = project ? `on ${projectName(wording, project)}` : "across the workspace";
  return `${through ? `${inGroups(wording, through)}, which is ` : ""}${roleOf(wording.policy, role).name} ${where}`;
}

function inGroups({ titles }: Wording, path: readonly string[]): string {
  return path.map((id) => `in ${titles[id] ?? "a group"}`).join(", which is ");
}

function placeLink({ links }: Wording, { person, project }: Assignment): Link | undefined {
  return project ? links.crew(project) : links.person(person);
}
