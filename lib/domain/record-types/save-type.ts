import type { Database } from "@/db/client";
import { transact } from "@/db/transaction";
import { may } from "@/lib/access/decide";
import { parseFieldValue } from "@/lib/access/new-row";
import { buildPolicy, type Role } from "@/lib/access/policy";
import { LISTS } from "@/lib/domain/roles/cells";
import { checkRole } from "@/lib/domain/roles/check-role";
import { visibleRoles } from "@/lib/domain/roles/visible-roles";
import type { Path, Problem } from "@/lib/model/problems/problem";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Entry } from "@/lib/model/resources/definitions";
import { fieldOf, type Resource, type Resources } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { type StoredType, storedType } from "./editor-view";
import { comparedField } from "./field-uses";
import { type Breach, findBreaches } from "./find-breaches";
import { planGrants, pruneEntries } from "./follow-change";
import { type Keeping, planExposure, type Reach } from "./plan-exposure";
import { type Loss, planRows } from "./plan-rows";
import { describeFills } from "./stored-rows";

export interface TypeRefusal extends Omit<Refusal, "current"> {
  /** Someone else's newer version of the type. */
  newer?: StoredType;
  /** The rows whose values cannot be converted. */
  stuck?: Loss[];
  /** More would be lost than was consented to, so the change needs another review. */
  lacksConsent?: boolean;
}

/** What saving a change of a type would do. It holds no value, and names only visible rows. */
export interface TypeReview extends Reach, Pick<SavePlan, "pruned"> {
  ok: true;
  /** If there are any, the change needs `allowDataLoss`. */
  losses: Loss[];
  /** How many of each would be deleted or narrowed, because they name what is gone. */
  overrides: number;
  shares: number;
  breaches: Breach[];
  /** The defaults that stored rows would take. */
  fills: string[];
}

/** `type` is absent if it is gone, or hidden from this person. */
export type SavedType = { ok: true; type?: StoredType } | TypeRefusal;

/** Tries the change and rolls it back. One that consent would not let through gives its refusal. */
export async function reviewType(actor: Actor, submission: TypeSubmission): Promise<TypeReview | TypeRefusal> {
  const plan = await planSave(actor, { ...submission, allowDataLoss: true });
  const { change, alongside, before, after, ...reach } = plan;
  async function attempt(db: Database): Promise<Breach[] | Refusal> {
    const refused = (await write({ ...actor, db }, [change, ...alongside])).outcomes.find((outcome) => !outcome.ok);
    return refused ?? (before && after ? findBreaches(await actAs(db, actor.access.identity), before, after) : []);
  }
  const tried = await transact(actor.db, attempt, false);
  if ("ok" in tried) {
    const isStuck = before && tried.problems.some(({ code }) => code === "unconvertible");
    const stuck = isStuck ? (await planRows(actor, before, after)).stuck : undefined;
    return { ...explained(actor, tried, plan), stuck };
  }
  const losses = before ? (await planRows(actor, before, after)).losses : [];
  const grants = before ? await planGrants(actor, before, after) : [];
  const count = (key: string): number => grants.filter((grant) => grant.before.resource.key === key).length;
  const fills = before ? await describeFills(actor, before, after) : [];
  return { ...reach, ok: true, losses, overrides: count("overrides"), shares: count("shares"), breaches: tried, fills };
}

/** The type and the roles that change with it are one batch, so a new field is never open for a moment. */
export async function saveType(actor: Actor, submission: TypeSubmission): Promise<SavedType> {
  const plan = await planSave(actor, submission);
  const { outcomes } = await write(actor, [plan.change, ...plan.alongside]);
  const refused = outcomes.find((outcome) => !outcome.ok);
  if (refused) return explained(actor, refused, plan);
  const [own] = outcomes;
  return { ok: true, type: own?.ok && own.row ? storedType(own.row) : undefined };
}

function explained({ access }: Actor, { current, ...refusal }: Refusal, plan: SavePlan): TypeRefusal {
  const versions = [plan.after, plan.before].filter((version) => version !== undefined);
  return {
    ...refusal,
    problems: refusal.problems.map((problem) => inEditorWords(problem, versions, access.policy.resources)),
    lacksConsent: refusal.problems.some(({ code }) => code === "data-loss"),
    newer: current && current.id === plan.change.row ? storedType(current) : undefined,
  };
}

const GONE = "names a field that is no longer there. Change or remove it.";

/**
 * The checks of a type speak to a workspace file, and quote keys and operators. The editor can only cause such a fault
 * by changing what another part relies on, so this says that. `versions` are the type after the change and before it.
 */
function inEditorWords(problem: Problem, versions: readonly Resource[], resources: Resources): Problem {
  const unfit = unfitSetting(problem.path);
  if (unfit && problem.code !== "bad-condition") return { ...problem, message: unfit };
  if (problem.code !== "bad-condition" && problem.code !== "unknown-name" && problem.code !== "duplicate")
    return problem;
  return { ...problem, message: wordsAt(problem.path, versions, resources) ?? problem.message };
}

function unfitSetting([part, ...rest]: Path): string | undefined {
  const setting = String(rest[part === "limit" ? 0 : 1]);
  if (part === "limit" || part === "limits")
    return {
      sum: "What the limit adds up is no longer a number or an amount of money.",
      during: "The period needs two dates, or two dates with times.",
      max: "The field that holds the maximum is no longer there. Choose another maximum.",
    }[setting];
  const isSource = part === "fields" && ["from", "via", "sum"].includes(setting);
  return isSource ? "What it is made from is no longer there. Choose something else." : undefined;
}

function wordsAt(path: Path, versions: readonly Resource[], resources: Resources): string | undefined {
  const [part, name, setting, ...rest] = path;
  const unfit = (compared: (version: Resource) => Resource | undefined): string => {
    const field = versions
      .map((version) => {
        const resource = compared(version);
        return resource && comparedField(rest, resource, resources);
      })
      .find(Boolean);
    return `${field ? `The condition on “${field.label}”` : "A condition"} no longer fits. Change or remove it.`;
  };

  if (part === "unique") return `A ban on duplicates ${GONE}`;
  if (part === "limit" || part === "limits") return `The limit ${GONE}`;
  if (part === "effects") return setting === "when" ? unfit((version) => version) : `It ${GONE}`;
  if (part === "rules") return setting === "field" ? `It ${GONE}` : unfit((version) => version);
  if (part !== "fields") return undefined;
  if (setting === "choices") return unfit((version) => resources.get(fieldOf(version, String(name))?.to ?? ""));
  if (setting === "where") return unfit((version) => resources.get(fieldOf(version, String(name))?.total?.from ?? ""));
  if (setting === "to") return "What it refers to is no longer stored here. Choose something else.";
  if (setting === "roles") return "One of its roles no longer exists. Choose them again.";
  return name === "owner" ? "Rows that are stored here have an owner already. Delete this field." : undefined;
}

export interface TypeSubmission {
  /** Absent for a new type. */
  stored?: { id: string; version: number };
  /** What changes. Null deletes the type. */
  values: Record<string, unknown> | null;
  keeping?: Keeping;
  allowDataLoss?: Change["allowDataLoss"];
}

/** The one batch that saves a type. */
interface SavePlan extends Reach {
  change: Change;
  /** What keeps new fields from roles, and takes what is deleted out of them. */
  alongside: Change[];
  /** The names of the roles that name something deleted. */
  pruned: string[];
  before?: Resource;
  after?: Resource;
}

export async function planSave(actor: Actor, submission: TypeSubmission): Promise<SavePlan> {
  const { stored, values, keeping = {}, allowDataLoss } = submission;
  const { policy } = actor.access;
  const action = !stored ? "create" : values ? "edit" : "delete";
  const target = { resource: "types", row: stored?.id, version: stored?.version };
  const change = { ...target, action, values: values ?? undefined, allowDataLoss };
  const alone = { change, alongside: [], exposures: [], blocked: [], pruned: [] };
  const row = stored && (await findRow(actor, "types", stored.id));
  // The write path refuses whatever is missing, forbidden, stale or malformed here.
  if (!row || !may(actor.access, action, row) || row.values.version !== stored.version) return alone;
  const type = row.values;
  const parsed = Object.entries(values ?? {}).map(([key, input]) => {
    const field = key === "key" ? undefined : fieldOf(row.resource, key);
    return [key, field && parseFieldValue(policy, row.resource, field, input).value] as const;
  });
  if (parsed.some(([, value]) => value === undefined)) return alone;

  const others = policy.types.filter(({ key }) => key !== type.key);
  const types = values ? [...others, { ...type, ...Object.fromEntries(parsed) }] : others;
  const next = buildPolicy(policy, types, [...policy.roles.values()]);
  const after = values ? next.resources.get(type.key) : undefined;
  const roles = await visibleRoles(actor);
  const exposure = after && (await planExposure(actor, next, after, roles, keeping));
  const prune = (entries: Entry[] | null): Entry[] | null => pruneEntries(entries, type.key, after);
  // Left as it is, such a role refuses the change by its own name. Edited, it would be refused by the field's key.
  const staysBroken = (role: Role): boolean =>
    checkRole(next, { ...role, allow: prune(role.allow), deny: prune(role.deny) }).length > 0;
  const pruned: string[] = [];
  const roleChanges = [...policy.roles.values()].flatMap((role: Role & { version?: number }): Change[] => {
    if (staysBroken(role)) return [];
    const shown = roles.find((each) => each.row.id === role.id);
    const kept = exposure?.roles.get(role.key) ?? role;
    const lists = LISTS.flatMap((list) => {
      // A role that this person may not change is left to refuse the deletion by name.
      const entries = shown?.writable.includes(list) ? prune(kept[list]) : kept[list];
      if (!isSame(entries, kept[list]) && !pruned.includes(role.name)) pruned.push(role.name);
      return isSame(entries, role[list]) ? [] : [[list, entries] as const];
    });
    // The policy's roles are whole rows. Their version stops this from undoing an edit made since it was read.
    const edit = { resource: "roles", action: "edit", row: role.id, version: role.version };
    return lists.length > 0 ? [{ ...edit, values: Object.fromEntries(lists) }] : [];
  });
  const { exposures = [], blocked = [], changes = [] } = exposure ?? {};
  const before = policy.resources.get(type.key);
  return { change, alongside: [...roleChanges, ...changes], exposures, blocked, pruned, before, after };
}
