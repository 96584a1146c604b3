import type { StoredRow } from "@/lib/access/stored-row";
import type { Path, Problem } from "@/lib/model/problems/problem";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isSame, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "../actor";
import type { Change } from "./change";

/** A row before and after something is done to it. */
export interface Transition {
  before: StoredRow | null;
  after: StoredRow | null;
}

/** A change on its way through the write path. */
export interface Draft extends Transition {
  change: Change;
  /** The fields that the person sent, changed or not. */
  written: string[];
  problems: Problem[];
  refusal?: Refusal;
}

/** Something that was stored: a draft, or a consequence of one. */
export interface Effect extends Transition {
  resource: Resource;
  action: string;
  cause: Draft;
}

/** A transaction so far. */
export interface Batch extends Actor {
  changes: readonly Change[];
  effects: Effect[];
}

/** Changes that do the same thing to the same resource. Each step of the path takes them all in a few queries. */
export interface Run extends Batch {
  resource: Resource;
  action: string;
  drafts: Draft[];
}

/** What is particular to writing one resource. Hooks add to the path, in this order; none can take a step away. */
export interface Hooks {
  /** Whether the change bears on who holds what, and so must wait its turn among all such changes. */
  bearsOnAccess?: (change: Change) => boolean;
  /** Fills in the values that follow from others. */
  complete?: (run: Run) => Promise<void>;
  /** Finds problems in the values themselves. */
  check?: (run: Run) => void | Promise<void>;
  /** Applies the rules of delegation. Administrators are exempt. */
  delegate?: (run: Run) => void | Promise<void>;
  /** Last refusals, and consequences that must be stored first. */
  beforeStore?: (run: Run) => void | Promise<void>;
  afterStore?: (run: Run) => Promise<void>;
  /** Follows every storing of the resource's rows, also as a consequence of another resource's change. */
  whenStored?: (batch: Batch, stored: readonly Effect[]) => Promise<void>;
}

export function isSound(draft: Draft): boolean {
  return !draft.refusal && draft.problems.length === 0;
}

/** The sound drafts that leave a row, which is every one of them but a deletion. */
export function kept(run: Run): (Draft & { after: StoredRow })[] {
  return run.drafts.filter((draft): draft is Draft & { after: StoredRow } => isSound(draft) && draft.after !== null);
}

/** The sound drafts that start from a stored row. */
export function existing(run: Run): (Draft & { before: StoredRow })[] {
  return run.drafts.filter((draft): draft is Draft & { before: StoredRow } => isSound(draft) && draft.before !== null);
}

export function deleted(run: Run): (Draft & { before: StoredRow })[] {
  return run.action === "delete" ? existing(run) : [];
}

/** Refuses the draft if there is a reason to. */
export function forbid(draft: Draft, reason: string | undefined, field?: string): void {
  if (reason) draft.refusal ??= refusal("forbidden", reason, field);
}

export function fault(draft: Draft, path: Path, message: string): void {
  draft.problems.push({ path, message });
}

export function changes({ before, after }: Transition, ...fields: string[]): boolean {
  return fields.some((key) => !isSame(before?.values[key], after?.values[key]));
}

/** The values of a built-in row, under the type that its description guarantees once it has been parsed. */
export function valuesOf<Shape>(row: StoredRow): Shape {
  return row.values as Shape;
}
