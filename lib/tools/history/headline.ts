import { type Part, type Seen, valuesThen, type Wording } from "@/lib/domain/audit/entry";
import { named, oneOf, roleNamed, subjectOf, whoOf } from "@/lib/domain/audit/names";
import { phraseOf } from "@/lib/domain/overrides/phrases";
import {
  EXPORT,
  FAILED_SIGN_IN,
  LIMIT_REACHED,
  REFUSED,
  RESTORED,
  SIGN_IN,
  SSO_LINKED,
  START_VIEWING,
  STOP_VIEWING,
} from "@/lib/model/resources/audit-actions";
import { humanize, inSentence, verb } from "@/lib/model/resources/words";
import { accountHeadline } from "./account-headline";

const DONE = new Map([
  ["create", "added"],
  ["edit", "changed"],
  ["delete", "deleted"],
  [START_VIEWING, "began viewing as"],
  [STOP_VIEWING, "stopped viewing as"],
]);

const TO_INVITEE = new Map([
  ["create", "invited"],
  ["resend", "renewed the invitation to"],
  ["delete", "revoked the invitation to"],
]);

const REASONS = new Map([
  ["forbidden", "It was not allowed."],
  ["not-found", "It does not exist, or is hidden from them."],
  ["stale", "Someone else had changed it meanwhile."],
  ["invalid", "It broke a rule."],
  ["malformed", "The request could not be read."],
]);

/** Who did what to which row, as one sentence. */
export function headlineOf(seen: Seen, wording: Wording): Part[] {
  const action = String(seen.entry.action ?? "");
  if (action === FAILED_SIGN_IN) {
    return ["Someone failed to sign in", ...(seen.row ? [" as ", ...subjectOf(seen)] : [])];
  }
  if (isAcceptance(seen)) {
    const email = seen.row?.email;
    return [...(email ? ["The invitation to ", { name: String(email) }] : ["An invitation"]), " was accepted"];
  }
  return accountHeadline(seen, wording) ?? [whoOf(seen, wording), " ", ...deedOf(seen, action, wording)];
}

export function projectOf(seen: Seen, wording: Wording): Part | undefined {
  const isNamedAlready =
    seen.resource?.key === "projects" || (seen.resource?.key === "shares" && seen.row?.resource === "projects");
  if (isNamedAlready || isAcceptance(seen)) return undefined;
  return named("projects", seen.entry.project, wording);
}

/** Why it was refused, why it ended, the format of an export, or the provider that was linked. */
export function noteOf({ entry: { action, reason } }: Seen): string | undefined {
  if (!reason) return undefined;
  if (reason === LIMIT_REACHED) return "There were too many like this. The rest of that hour’s were not recorded.";
  if (action === EXPORT) return `As ${String(reason).toUpperCase()}.`;
  if (action === SSO_LINKED) return `The provider is ${String(reason)}.`;
  if (action !== STOP_VIEWING) return REASONS.get(String(reason));
  return reason === "expired" ? "The time was up." : "It was no longer allowed.";
}

function isAcceptance({ entry, resource }: Seen): boolean {
  return entry.via === "invitation" && entry.action === "delete" && resource?.key === "invitations";
}

function deedOf(seen: Seen, action: string, wording: Wording): Part[] {
  const { resource, row } = seen;
  const subject = subjectOf(seen);
  if (action === SIGN_IN) return ["signed in"];
  if (action === EXPORT) {
    return [`exported ${resource?.key === "audit" ? "the " : ""}${resource ? inSentence(resource.label) : "a list"}`];
  }
  if (action.startsWith(REFUSED)) return [`could not ${verb(action.slice(REFUSED.length))} `, ...subject];
  if (seen.entry.reason === RESTORED) return ["restored ", ...subject];
  const ofAccess = row && accessDeed(seen, action, wording);
  if (ofAccess) return ofAccess;
  if (resource?.key === "people" && action === "edit") {
    if (seen.changes.active) return [seen.changes.active[1] ? "activated " : "deactivated ", ...subject];
    return row && row.id === seen.entry.actor ? ["changed their profile"] : ["changed the profile of ", ...subject];
  }
  if (resource?.key === "people" && action === "sign-out") return ["signed ", ...subject, " out everywhere"];
  if (resource?.key === "people" && action === "reset-password") {
    return [seen.entry.via === "own-account" ? "changed the password of " : "made a password link for ", ...subject];
  }
  if (resource?.key === "api-keys" && action === "delete") return ["revoked ", ...subject];
  const ofInvitation = resource?.key === "invitations" && row?.email && TO_INVITEE.get(action);
  if (ofInvitation) return [`${ofInvitation} `, { name: String(row.email) }];
  const done = DONE.get(action) ?? (action ? `used “${humanize(action)}” on` : "did something to");
  return [`${done} `, ...subject];
}

/** Assignments, overrides and shares have no name of their own, so they are told by what they mean. */
function accessDeed(seen: Seen, action: string, wording: Wording): Part[] | null {
  const values = valuesThen(seen);
  const person = named("people", values.person, wording) ?? "someone";
  const role = roleNamed(values.role, wording);
  const target = wording.policy.resources.get(String(values.resource));
  switch (seen.resource?.key) {
    case "assignments":
      if (action === "create") return ["gave ", person, typeof role === "string" ? " " : " the role ", role];
      if (action === "delete") return ["removed ", person, " as ", role];
      // A change of role has a line that names both.
      return [
        `${isEnding(seen) ? "ended" : "changed"} the assignment of `,
        person,
        ...(seen.changes.role ? [] : [" as ", role]),
      ];
    case "overrides": {
      if (!target || !values.action || !values.effect || values.field === undefined) return null;
      const phrase = phraseOf({ resource: target, action: String(values.action) }, values.field as string | null);
      if (action === "delete") return ["reset whether ", role, ` can ${phrase}`];
      return [values.effect === "allow" ? "let " : "no longer let ", role, ` ${phrase}`];
    }
    case "shares": {
      const lead = action === "create" ? "shared" : action === "delete" ? "stopped sharing" : "changed the sharing of";
      const name = target && named(target.key, values.row, wording);
      const what = name
        ? [target.key === "people" ? "the profile of " : `the ${target.singular} `, name]
        : [target ? oneOf(target) : "something"];
      return [`${lead} `, ...what, " with ", values.role ? role : person];
    }
    default:
      return null;
  }
}

/** Whether the entry ended something that would otherwise have gone on. */
function isEnding({ entry: { at }, changes: { until } }: Seen): boolean {
  const [hadEnded, hasEnded] = (until ?? []).map((end) => Date.parse(String(end)) <= Date.parse(String(at)));
  return hasEnded === true && !hadEnded;
}
