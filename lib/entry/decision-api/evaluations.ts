import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { evaluate } from "./evaluate";
import { batchSchema, type Decision, evaluationSchema, MAX_BATCH, read } from "./messages";

/** The decision with which each semantic ends a batch. */
const ENDS_ON = { execute_all: undefined, deny_on_first_deny: false, permit_on_first_permit: true };

export async function evaluateOne(directory: Actor, body: unknown): Promise<Decision | Rejection> {
  const evaluation = read(evaluationSchema, body);
  if ("ok" in evaluation) return evaluation;
  const [decision = { decision: false }] = await evaluate(directory, [evaluation]);
  return decision;
}

/** What stands at the top is the default for each evaluation. With none of those, it is the one evaluation. */
export async function evaluateBatch(
  directory: Actor,
  body: unknown,
): Promise<{ evaluations: Decision[] } | Decision | Rejection> {
  const batch = read(batchSchema, body);
  if ("ok" in batch) return batch;
  const { evaluations, options, ...defaults } = batch;
  if (!evaluations?.length) return evaluateOne(directory, body);
  if (evaluations.length > MAX_BATCH)
    return reject(413, `A batch holds at most ${MAX_BATCH.toLocaleString("en")} decisions.`);

  const decisions = await evaluate(
    directory,
    evaluations.map((own) => read(evaluationSchema, { ...defaults, ...own })),
  );
  const endsOn = ENDS_ON[options?.evaluations_semantic ?? "execute_all"];
  const last = decisions.findIndex(({ decision }) => decision === endsOn);
  return { evaluations: last < 0 ? decisions : decisions.slice(0, last + 1) };
}
