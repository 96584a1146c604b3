import type { Database } from "@/db/client";
import { isExempt } from "@/lib/access/access";
import { whyNotWithKey, withoutKey } from "@/lib/access/key-scope";
import { whyNotWhileViewing } from "@/lib/access/viewing";
import { mapPaced } from "@/lib/base/pace";
import { noSuchResource, refusal } from "@/lib/model/problems/refusal";
import { canonicalEmail } from "@/lib/model/resources/email";
import { inSentence } from "@/lib/model/resources/words";
import { resolveFiles } from "../files/resolve";
import { hooksOf } from "../registry";
import { authorize } from "./authorize";
import { COMES_ALONG, REVIVES } from "./change";
import { type Batch, type Draft, isValid, type Run } from "./draft";
import { moveShares } from "./moves";
import { followDeletions } from "./on-delete";
import { nameOverridingProjects } from "./overriding-projects";
import { deleteOwned } from "./owned";
import { addFacts, applyEffect, open, parse } from "./parse";
import { resolveReferences } from "./references";
import { storeDrafts } from "./store";
import { checkUnique } from "./unique";
import { checkPatterns, checkReady, checkRequired, checkRules } from "./validate";

/** Enough to spread the cost of a query thin, and few enough to let other requests in between. */
const MAX_RUN = 200;
const MAX_JUDGED_TOGETHER = 2000;

/** Takes one run through every step. A draft that is refused drops out, and the others go on. */
export async function perform(batch: Batch, drafts: Draft[]): Promise<Run | undefined> {
  const run = runOf(batch, drafts);
  if (!run) return undefined;
  const hooks = hooksOf(run.db, run.resource.key);

  await read(run);
  await addFacts(run);
  await judge(run);

  await hooks.beforeStore?.(run);
  if (!drafts.some(isValid)) return undefined;
  await deleteOwned(run);
  await followDeletions(run);
  await storeDrafts(run);
  await moveShares(run);
  await hooks.afterStore?.(run);
  return run;
}

/** Turns each change into the row as it would be stored. */
export async function read(run: Run): Promise<void> {
  await open(run);
  parse(run);
  await resolveReferences(run);
  await resolveFiles(run, run.resource.fields);
  applyEffect(run);
  await hooksOf(run.db, run.resource.key).complete?.(run);
}

/** Decides whether each draft may be stored, and stores nothing. */
export async function judge(run: Run): Promise<void> {
  const hooks = hooksOf(run.db, run.resource.key);
  authorize(run, await nameOverridingProjects(run));
  checkReady(run);
  checkRequired(run);
  checkPatterns(run);
  await hooks.check?.(run);
  if (!isExempt(run.access)) await checkDelegation(run);
  await checkRules(run);
  await checkUnique(run);
}

export async function checkDelegation(run: Run): Promise<void> {
  const authorized = run.drafts.filter((draft) => !draft.refusal);
  await hooksOf(run.db, run.resource.key).delegate?.({ ...run, access: withoutKey(run.access) });
  for (const problem of authorized.flatMap((draft) => draft.refusal?.problems ?? [])) problem.code = "delegation";
}

/** A run ends where the resource or the action changes, or where a change names a row that the run already touches. */
export async function splitIntoRuns(db: Database, drafts: readonly Draft[]): Promise<Draft[][]> {
  const runs: Draft[][] = [];
  let touched = new Set<string>();
  await mapPaced(drafts, (draft) => {
    const { resource, action, row, values } = draft.change;
    const { key, email, ...others } = values ?? {};
    const current = runs.at(-1) ?? [];
    const first = current[0]?.change;
    const isAlike =
      first?.resource === resource && first.action === action && first[COMES_ALONG] === draft.change[COMES_ALONG];
    const { together } = hooksOf(db, resource);
    const hasRoom = current.length < (together ? MAX_JUDGED_TOGETHER : MAX_RUN);
    const named = together === "naming" ? [row] : [row, ...Object.values(others).flat()];
    if (isAlike && hasRoom && !namesIn(named).some((name) => touched.has(name))) {
      current.push(draft);
    } else {
      runs.push([draft]);
      touched = new Set();
    }
    for (const name of namesIn([row, key, email, draft.change[REVIVES]?.id])) touched.add(name);
  });
  return runs;
}

/** Ids and e-mails name a row in any spelling, and spaces around a reference do not count. */
function namesIn(values: readonly unknown[]): string[] {
  return values.flatMap((value) =>
    typeof value !== "string" ? [] : value.includes("@") ? canonicalEmail(value) : value.trim().toLowerCase(),
  );
}

function runOf(batch: Batch, drafts: Draft[]): Run | undefined {
  const { resource: key = "", action = "" } = drafts[0]?.change ?? {};
  const resource = batch.access.policy.resources.get(key);
  const { identity } = batch.access;
  const narrowed = resource && (whyNotWhileViewing(identity) ?? whyNotWithKey(identity, resource, action));
  if (resource && !narrowed && !resource.external && resource.actions.includes(action) && action !== "view") {
    return { ...batch, resource, action, drafts };
  }
  for (const draft of drafts) {
    draft.refusal =
      resource && !resource.external
        ? refusal("forbidden", narrowed ?? `This cannot be done to ${inSentence(resource.label)}.`)
        : noSuchResource();
  }
  return undefined;
}
