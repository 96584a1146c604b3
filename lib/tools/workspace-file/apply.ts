import { mayEver } from "@/lib/access/decide";
import type { Policy } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { rolesOffered } from "@/lib/domain/people/newcomer";
import { describeFills } from "@/lib/domain/record-types/stored-rows";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { inSentence, listOf } from "@/lib/model/resources/words";
import { takeLocks } from "@/lib/platform/locks";
import { actAs, type Actor } from "@/lib/rows/actor";
import { POLICY_LOCKS } from "@/lib/rows/write/lock";
import { longWrite } from "@/lib/rows/write/long-write";
import { describeImpact, impactInSentences } from "@/lib/tools/impact/impact";
import { diffOfApplying } from "@/lib/tools/impact/previews";
import { explainRefusals } from "./explain-refusals";
import { withGroupIds } from "./group-keys";
import { flattenRows } from "./listed";
import { matchRows, planRows } from "./match-rows";
import { orderSteps } from "./order-steps";
import { planDefinitions } from "./plan-definitions";
import { locate, printable, type Rejected, rejected } from "./problems";
import { type Read, readWorkspace } from "./read";
import { checkPasswords, lossesOf, type Progress, setPasswords, writeInAnyOrder, writeSteps } from "./write-steps";

const MAX_NAMED = 20;

export interface ApplyOptions {
  /** Does everything, and rolls it back. */
  dryRun?: boolean;
  /** Consent to dropping the stored values of what a listed type no longer has. */
  allowDataLoss?: boolean;
  /** Also says who gains and loses what. It reads through a second connection, so the actor must not be in a transaction. */
  withImpact?: boolean;
}

export interface Applied {
  ok: true;
  changes: Changed[];
  /** What changed, ready to print. */
  summary: string;
  impact?: string[];
}

/** Applies a workspace file as this actor, whole or not at all. Give a file's bytes, and its encoding is found. */
export async function applyWorkspace(
  actor: Actor,
  content: string | Uint8Array,
  options: ApplyOptions = {},
): Promise<Applied | Rejected> {
  const read = readWorkspace(content);
  return read.ok ? applyRead(actor, read, options) : read;
}

export async function applyRead(actor: Actor, read: Read, options: ApplyOptions = {}): Promise<Applied | Rejected> {
  const ended = await longWrite(
    actor.db,
    "apply",
    async (db) => {
      // What to write is decided from what is stored, so only a revocation may come between the two.
      await takeLocks(db, POLICY_LOCKS);
      const start = await actAs(db, actor.access.identity);
      const result = await applyLocked(start, read, options);
      if (!result.ok || !options.withImpact || result.changes.length === 0) return result;
      // Outside the transaction the workspace is still as it was.
      const after = await actAs(db, actor.access.identity);
      const diff = await diffOfApplying({ ...start, db: actor.db }, after, result.changes);
      return { ...result, impact: impactInSentences(await describeImpact(after, diff)).map(printable) };
    },
    !options.dryRun && (({ ok }) => ok),
  );
  return ended.ok ? ended.result : rejected([{ message: ended.message }]);
}

async function applyLocked(start: Actor, read: Read, options: ApplyOptions): Promise<Applied | Rejected> {
  const { source } = read;
  const spelling = { source, timeZone: start.access.policy.settings.timeZone };
  const progress: Progress = { done: new Map(), refused: new Map(), stored: new Set() };

  const { file, problems: unnamed } = await withGroupIds(start, read.file, spelling, progress);
  const definitions = planDefinitions(start.access.policy, file, spelling);
  const losses = options.allowDataLoss ? await lossesOf(start, definitions) : [];
  let actor = await writeSteps(start, definitions, progress, options.allowDataLoss);
  const notes = losses.map((loss) => `Deleted: ${loss}`);
  for (const before of start.access.policy.resources.values()) {
    const fills = await describeFills(actor, before, actor.access.policy.resources.get(before.key));
    notes.push(...fills.map((fill) => `Set: ${fill}`));
  }
  const { rows, problems: unlisted } = flattenRows(actor.access.policy, file, spelling);
  const find = await matchRows(actor, rows);
  actor = await writeInAnyOrder(actor, orderSteps(actor, planRows(actor, rows, find)), progress);

  const problems = [
    ...read.problems,
    ...unnamed,
    ...unlisted,
    ...checkPasswords(file),
    ...explainRefusals(actor, rows, progress, find),
  ];
  if (problems.length > 0) return rejected(problems.map((problem) => locate(source, problem)));
  if (!options.dryRun) await setPasswords(actor.db, file, progress);
  const changes = changesIn(progress);
  if (changes.some(({ resource }) => resource === "types"))
    notes.push(...(await describeOpenedFields(actor, start.access.policy)));
  return { ok: true, changes, summary: summarize(actor.access.policy, changes, notes) };
}

/** A row that applying a file made or changed. */
export interface Changed {
  resource: string;
  id: string;
  name: string;
  status: "created" | "changed";
}

function changesIn({ done }: Progress): Changed[] {
  return [...done].flatMap(([{ resource, name }, { id, status }]) =>
    status === "created" || status === "changed" ? [{ resource, id, name, status }] : [],
  );
}

/** `notes` say what became of the rows that the file does not list, and what it opened to visitors. */
function summarize(policy: Policy, changes: readonly Changed[], notes: readonly string[]): string {
  if (changes.length === 0) return "Nothing changed.";
  return [...groupBy(changes, ({ resource }) => resource)]
    .flatMap(([resource, rows]) => {
      const counts = [...groupBy(rows, ({ status }) => status)].map(([status, some]) => `${some.length} ${status}`);
      return [
        `${policy.resources.get(resource)?.label ?? resource}: ${counts.join(", ")}`,
        ...rows.slice(0, MAX_NAMED).map(({ name, status }) => `  ${status === "created" ? "+" : "~"} ${name}`),
        ...(rows.length > MAX_NAMED ? [`  … and ${rows.length - MAX_NAMED} more`] : []),
      ];
    })
    .concat(notes)
    .map(printable)
    .join("\n");
}

/** Which of the fields that are new since `before` are open to visitors. A file has no review that would say so. */
async function describeOpenedFields({ db }: Actor, before: Policy): Promise<string[]> {
  const { access } = await actAs(db, { kind: "visitor" });
  const registering = rolesOffered(access.policy).flatMap(({ fields }) => fields);
  return [...access.policy.resources.values()].flatMap((resource) => {
    const old = before.resources.get(resource.key);
    const added = resource.fields.filter((field) => field.added && !(old && fieldOf(old, field.key)));
    const line = (verb: string, isOpen: (field: Field) => boolean): string[] => {
      const labels = added.filter(isOpen).map(({ label }) => `“${label}”`);
      return labels.length > 0 ? [`Visitors can ${verb} ${listOf(labels)} on ${inSentence(resource.label)}.`] : [];
    };
    return [
      ...line("see", ({ key }) => mayEver(access, resource, "view", key)),
      ...line("set", (field) => mayEver(access, resource, "create", field.key) || registering.includes(field)),
    ];
  });
}
