import type { Database } from "@/db/client";
import { transact } from "@/db/transaction";
import type { Path, Problem } from "@/lib/model/problems/problem";
import type { Refusal } from "@/lib/model/problems/refusal";
import { fieldOf, type Resource, type Resources } from "@/lib/model/resources/resource";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { type StoredType, storedType } from "./editor-view";
import { comparedField } from "./field-uses";
import { type Breach, findBreaches } from "./find-breaches";
import type { Reach } from "./plan-exposure";
import { planGrants } from "./plan-grants";
import { type Loss, planRows } from "./plan-rows";
import { planSave, type SavePlan, type TypeSubmission } from "./plan-save";
import { describeFills } from "./stored-rows";

export interface TypeRefusal extends Omit<Refusal, "current"> {
  /** Someone else's newer version of the type. */
  newer?: StoredType;
  /** The rows whose values cannot be converted. */
  stuck?: Loss[];
  /** More would be lost than was consented to, so the change needs another review. */
  lacksConsent?: boolean;
}

export type TypeReview = TypeTrial & Reach & { pruned: string[] };

/** `type` is absent if it is gone, or hidden from this person. */
export type SavedType = { ok: true; type?: StoredType } | TypeRefusal;

/** All that saving would do, without doing it. */
export async function reviewType(actor: Actor, submission: TypeSubmission): Promise<TypeReview | TypeRefusal> {
  const plan = await planSave(actor, submission);
  const { change, alongside, exposures, blocked, pruned, before, after } = plan;
  const trial = await tryTypeChange(actor, change, alongside);
  if (trial.ok) return { ...trial, exposures, blocked, pruned };
  const isStuck = before && trial.problems.some(({ code }) => code === "unconvertible");
  const stuck = isStuck ? (await planRows(actor, before, after)).stuck : undefined;
  return { ...explained(actor, trial, plan), stuck };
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

/** What saving a change of a type would do to what is stored. It holds no value, and names only visible rows. */
interface TypeTrial {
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

type Tried = { ok: true; after: Resource | undefined; breaches: Breach[] } | Refusal;

/** Tries a change of a type and rolls it back. A change that consent would not let through gives its refusal. */
export async function tryTypeChange(
  actor: Actor,
  change: Pick<Change, "action" | "row" | "values" | "version">,
  alongside: readonly Change[] = [],
): Promise<TypeTrial | Refusal> {
  const stored = change.row === undefined ? null : await findRow(actor, "types", change.row);
  const before = actor.access.policy.resources.get(String(stored?.values.key ?? ""));
  async function attempt(db: Database): Promise<Tried> {
    const own = { ...change, resource: "types", allowDataLoss: true };
    const refused = (await write({ ...actor, db }, [own, ...alongside])).outcomes.find((outcome) => !outcome.ok);
    if (refused) return refused;
    const changed = await actAs(db, actor.access.identity);
    const after = before && changed.access.policy.resources.get(before.key);
    return { ok: true, after, breaches: before && after ? await findBreaches(changed, before, after) : [] };
  }
  const tried = await transact(actor.db, attempt, false);
  if (!tried.ok) return tried;

  const losses = before ? (await planRows(actor, before, tried.after)).losses : [];
  const grants = before ? await planGrants(actor, before, tried.after) : [];
  const count = (key: string): number => grants.filter((grant) => grant.before.resource.key === key).length;
  const fills = before ? await describeFills(actor, before, tried.after) : [];
  return { ok: true, losses, overrides: count("overrides"), shares: count("shares"), breaches: tried.breaches, fills };
}

const GONE = "names a field that is no longer there. Change or remove it.";

/**
 * The checks of a type speak to a workspace file, and quote keys and operators. The editor can only cause such a fault
 * by changing what another part relies on, so this says that. `versions` are the type after the change and before it.
 */
function inEditorWords(problem: Problem, versions: readonly Resource[], resources: Resources): Problem {
  if (problem.code !== "bad-condition" && problem.code !== "unknown-name" && problem.code !== "duplicate")
    return problem;
  return { ...problem, message: wordsAt(problem.path, versions, resources) ?? problem.message };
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
  if (part === "limit") return `The limit ${GONE}`;
  if (part === "rules") return setting === "field" ? `It ${GONE}` : unfit((version) => version);
  if (part !== "fields") return undefined;
  if (setting === "choices") return unfit((version) => resources.get(fieldOf(version, String(name))?.to ?? ""));
  if (setting === "to") return "What it refers to is no longer stored here. Choose something else.";
  if (setting === "roles") return "One of its roles no longer exists. Choose them again.";
  return name === "owner" ? "Rows that are stored here have an owner already. Delete this field." : undefined;
}
