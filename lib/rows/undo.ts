import { mayEver } from "@/lib/access/decide";
import type { ProjectPath } from "@/lib/access/holdings";
import { resourceOf, resourceOn } from "@/lib/access/policy";
import { textsOf, type Row } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { loadProjectPaths } from "./project-tree";
import type { Change, Outcome } from "./write/change";
import { write } from "./write/write";

/** A change to make, with the row that it starts from as the person sees it. */
export interface Step {
  change: Change;
  before?: Row;
}

/** `undo` is null where the person could not put everything back. */
export type Undoable = { ok: true; undo: Change[] | null } | { ok: false; message: string };

/** Writes all or nothing, and gives the changes that would take it back. */
export async function writeUndoably(actor: Actor, steps: readonly Step[]): Promise<Undoable> {
  const changes = steps.map(({ change }) => change);
  const { ok, outcomes } = await write(actor, changes);
  return ok ? { ok, undo: await undoOf(actor, steps, outcomes) } : { ok, message: reasonsOf(outcomes) };
}

/** An undo comes back from the browser, so it is an ordinary write and is judged like one. */
export async function applyUndo(actor: Actor, undo: readonly Change[]): Promise<Undoable> {
  const { ok, outcomes } = await write(actor, undo);
  return ok ? { ok, undo: null } : { ok, message: reasonsOf(outcomes) };
}

/** Tried in a dry run, so that no Undo is offered that would be refused. */
export async function undoOf(
  actor: Actor,
  steps: readonly Step[],
  outcomes: readonly Outcome[],
): Promise<Change[] | null> {
  const { db, access } = actor;
  const places = steps.flatMap(({ change, before }) =>
    change.action === "delete" && access.policy.projectFields?.has(change.resource) ? textsOf(before?.project) : [],
  );
  const paths = await loadProjectPaths(db, places);
  const undo = steps
    .flatMap((step, index) => inverse(actor, step, outcomes[index], paths.get(String(step.before?.project))) ?? [])
    .toReversed();
  if (undo.length === 0 || undo.length < steps.length) return null;
  return (await write(actor, undo, { dryRun: true })).ok ? undo : null;
}

function inverse(
  { access }: Actor,
  { change, before }: Step,
  outcome?: Outcome,
  path: ProjectPath = [],
): Change | undefined {
  if (!outcome?.ok) return undefined;
  const stored = { resource: change.resource, row: outcome.id, version: outcome.row?.version };
  if (change.action === "create") return { ...stored, action: "delete" };
  if (!before) return undefined;
  if (change.action === "edit") {
    const values = Object.fromEntries(Object.keys(change.values ?? {}).map((key) => [key, before[key]]));
    return { ...stored, action: "edit", values };
  }

  // A deleted row comes back whole or not at all, so a hidden field rules it out, whatever it held.
  const resource = resourceOn(access.policy, resourceOf(access.policy, change.resource), path);
  const fields = resource.fields.filter((field) => field.write !== "never");
  if (!mayEver(access, resource, "create") || fields.some(({ key }) => !(key in before))) return undefined;
  const filled = fields.filter((field) => before[field.key] !== null || field.default !== undefined);
  const values = Object.fromEntries(filled.map(({ key }) => [key, before[key]]));
  return { resource: resource.key, action: "create", values };
}

function reasonsOf(outcomes: readonly Outcome[]): string {
  return [...new Set(outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.message)))].join(" ");
}
