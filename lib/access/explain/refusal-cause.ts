import type { Condition } from "@/lib/model/conditions/condition";
import { clausesOf, outlineOf, refOf, requiredBy } from "@/lib/model/conditions/outline";
import { fieldOf } from "@/lib/model/resources/resource";
import type { Access } from "../access";
import { knowsField, may } from "../decide";
import { grantsOf } from "../grants";
import { EVERYONE, resourceOf, SIGNED_IN } from "../policy";
import { predicate } from "../predicate";
import type { Grant } from "../role-grants";
import type { StoredRow } from "../stored-row";
import type { AccessQuery } from "./finding";
import { Inquiry } from "./inquiry";
import { removed } from "./near-misses";
import { conditionInWords } from "./wording";

/** By id. */
export type ProjectNames = Readonly<Record<string, string>>;

const ASK = "Ask an administrator if you need to.";

/**
 * Why a person's own write is refused, as a sentence to follow "You cannot …". It names only conditions whose every
 * value they see, so which sentence it gives never depends on a hidden one. `projects` has the names of those that they see.
 */
export function causeOfRefusal(access: Access, query: AccessQuery, projects: ProjectNames): string {
  const values = query.action === "create" && !query.field ? ", or not with these values" : "";
  return particularCause(access, query, projects) ?? `Your roles do not allow that here${values}. ${ASK}`;
}

/** Nothing, where no role of theirs comes near to allowing it. */
export function particularCause(access: Access, query: AccessQuery, projects: ProjectNames): string | undefined {
  const { action, row, field } = query;
  const written = field ? fieldOf(row.resource, field) : undefined;
  if (written?.readOnly) return "It is read-only.";
  if (written?.write === "fixed" && action === "edit")
    return `It is set once, when the ${row.resource.singular} is added.`;
  if (!access.person) return "";
  const inquiry = new Inquiry(access, query);
  const { allow, deny } = grantsOf(access, inquiry.question);
  const here = allow.filter((grant) => inquiry.touches(grant) && inquiry.fits({ ...grant, when: undefined }));

  // A deny is the cause only if there is something for it to beat, and it leaves nothing over.
  const denying = (here.length > 0 ? deny : []).find(
    (grant) =>
      inquiry.units.every((unit) => grant.fields.includes(unit)) &&
      isKnown(access, query, grant.when) &&
      inquiry.fits(grant),
  );
  if (denying?.when) return `${denierOf(access, denying)} forbids it when ${say(access, row, denying.when)}.`;
  if (denying) return `${denierOf(access, denying)} forbids it. ${ASK}`;

  for (const grant of here) {
    const unmet = requiredBy(outlineOf(grant.when)).filter(
      (when) => isKnown(access, query, when) && !inquiry.fits({ ...grant, when }),
    );
    if (unmet.length > 0)
      return `${roleBehind(access, grant)} allows that only if ${say(access, row, { all: unmet })}.`;
  }
  const [removal] = inquiry.holdings().flatMap((holding) => removed(inquiry, holding));
  if (removal?.kind === "removed") {
    const name = projects[removal.override.project];
    const permissions = name ? `The permissions of ${name}` : "This project’s permissions";
    return `${permissions} take that away from your role. Ask the project’s owner.`;
  }
  return undefined;
}

/** Why an edit that was allowed cannot be saved: what the row would have to be like afterwards. */
export function causeOfFailedCheck(access: Access, row: StoredRow, field: string): string {
  const query = { action: "edit", row, field };
  const inquiry = new Inquiry(access, query);
  const grant = grantsOf(access, inquiry.question).allow.find(
    (each) =>
      each.check &&
      inquiry.touches(each) &&
      [each.when, each.check].every((condition) => isKnown(access, query, condition)) &&
      inquiry.fits(each),
  );
  if (!grant?.check || !access.person) return "";
  return `${roleBehind(access, grant)} allows the change only if afterwards ${say(access, row, grant.check)}.`;
}

/** Whether a condition reads only what this person sees or has typed in the row itself, and names no other row. */
function isKnown(access: Access, { action, row }: AccessQuery, condition: Condition | undefined): boolean {
  const knows = (key: string): boolean => {
    const field = fieldOf(row.resource, key);
    if (!field) return false;
    // A new row holds only what was typed and the defaults, so there it is enough to know the field.
    return action === "create" ? knowsField(access, row.resource, field) : may(access, "view", row, key);
  };
  return clausesOf(outlineOf(condition)).every((clause) => {
    const ref = refOf(clause);
    if (clause.operator === "can" || clause.operator === "some" || !knows(clause.left)) return false;
    if (ref) return ref === "now" || ref === "actor.id" || ref.startsWith("assignment.") || knows(ref);
    return clause.operator === "empty" || !fieldOf(row.resource, clause.left)?.to;
  });
}

/** Wording a condition is slow, and an import can be refused for the same one on every row. */
const said = new WeakMap<Access, Map<string, string>>();

function say(access: Access, { resource }: StoredRow, condition: Condition): string {
  const known = said.get(access) ?? new Map<string, string>();
  const key = `${resource.key} ${JSON.stringify(condition)}`;
  const words = known.get(key) ?? conditionInWords({ policy: access.policy, actor: "you" }, resource, condition);
  said.set(access, known.set(key, words));
  return words.replace(/(^|^you are (not )?)its /, (_, lead: string) => `${lead}the ${resource.singular}’s `);
}

function roleBehind(access: Access, { source }: Grant): string {
  const seesNames = predicate(access, resourceOf(access.policy, "roles"), "view", "name") === true;
  return source.kind === "entry" && seesNames ? `The role ${source.role.name}` : "One of your roles";
}

/** Few people know that being signed in is a role. */
function denierOf(access: Access, grant: Grant): string {
  const isStanding = grant.source.kind === "entry" && [EVERYONE, SIGNED_IN].includes(grant.source.role.key);
  return isStanding ? "A rule for everyone" : roleBehind(access, grant);
}
