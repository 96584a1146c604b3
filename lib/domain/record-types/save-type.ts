import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { write } from "@/lib/rows/write/write";
import { type StoredType, storedType } from "./editor-view";
import { inEditorWords } from "./editor-words";
import type { Reach } from "./plan-exposure";
import { type Loss, planRows } from "./plan-rows";
import { planSave, type SavePlan, type TypeSubmission } from "./plan-save";
import { tryTypeChange, type TypeTrial } from "./try-change";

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
  return {
    ...explained(actor, trial, plan),
    stuck: isStuck ? (await planRows(actor, before, after)).stuck : undefined,
  };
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
