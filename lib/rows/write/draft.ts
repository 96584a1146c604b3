import type { Access } from "@/lib/access/access";
import type { AccessQuery } from "@/lib/access/explain/finding";
import type { ShapeOf, StoredRow } from "@/lib/access/stored-row";
import type { ProblemCode } from "@/lib/model/problems/codes";
import type { Path, Problem } from "@/lib/model/problems/problem";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { isSame, type Values } from "@/lib/model/resources/value";
import type { WantedLock } from "@/lib/platform/locks";
import type { Actor } from "../actor";
import type { Change } from "./change";

/** A row before and after something is done to it. */
export interface Transition<Shape extends Values = Values> {
  before: StoredRow<Shape> | null;
  after: StoredRow<Shape> | null;
}

/** A change on its way through the write path. */
export interface Draft<Shape extends Values = Values> extends Transition<Shape> {
  change: Change;
  /** The fields that the person sent, changed or not. */
  written: string[];
  problems: Problem[];
  refusal?: Refusal;
  /** Set by a hook, for the answer alone. */
  secret?: string;
}

/** Something that was stored: a draft, or a consequence of one. */
export interface Effect<Shape extends Values = Values> extends Transition<Shape> {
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
export interface Run<Shape extends Values = Values> extends Batch {
  resource: Resource<Shape>;
  action: string;
  drafts: Draft<Shape>[];
  /** When its delegation is judged a second time, the ids of all that the write has stored. */
  ownRows?: ReadonlySet<string>;
}

export type TakeLock = (...locks: WantedLock[]) => Promise<void>;

/** What is particular to writing one resource. Hooks add to the path, in this order; none can take a step away. */
export interface Hooks<Shape extends Values = Values> {
  /** Changes of it are judged on the result of their whole run. With `naming`, its rows may name each other in any order. */
  together?: "judged" | "naming";
  /** Whether an action can touch every row of a table, and so may rightly take long. */
  isSlow?(action: string): boolean;
  /** Fills in the values that follow from others. */
  complete?(run: Run<Shape>): Promise<void>;
  /** Finds problems in the values themselves. */
  check?(run: Run<Shape>): void | Promise<void>;
  /** Applies the rules of delegation. Administrators are exempt. */
  delegate?(run: Run<Shape>): void | Promise<void>;
  /** Foresees for Why and Who can what delegation says to an action on a stored row. Nothing where it has no say. */
  foresee?(actor: Actor, query: AccessQuery & { row: StoredRow<Shape> }): Promise<DelegationCheck | undefined>;
  /** Says what rank a new row also takes of someone who is not exempt, which depends on the role that it will name. */
  rankCaveat?(doer: Actor, row: StoredRow): string | Promise<string | undefined>;
  /** Last refusals, and consequences that must be stored first. */
  beforeStore?(run: Run<Shape>): void | Promise<void>;
  /** Follows every storing of the resource's rows, also as a consequence of another resource's change. */
  whenStored?(batch: Batch, stored: readonly Effect<Shape>[]): Promise<void>;
  afterStore?(run: Run<Shape>): Promise<void>;
  /**
   * Checks what must hold across rows that other writes may be changing. It follows every write that affects access, and
   * a long one twice. The people concerned are locked, and it calls `lock` for whatever else it counts.
   */
  atCommit?(batch: Batch, lock: TakeLock): Promise<void>;
  /**
   * Runs at the end of every batch, whatever it wrote. This is where to check what need not hold on the way, so that one
   * batch can swap two holders.
   */
  atEnd?(batch: Batch): void | Promise<void>;
}

export function draftOf<Shape extends Values>(change: Change): Draft<Shape> {
  return { change, before: null, after: null, written: [], problems: [] };
}

/** Nothing has been found wrong with the draft so far. */
export function isValid(draft: Draft): boolean {
  return !draft.refusal && draft.problems.length === 0;
}

export type Kept<Shape extends Values = Values> = Draft<Shape> & { after: StoredRow<Shape> };
type Existing<Shape extends Values> = Draft<Shape> & { before: StoredRow<Shape> };

/** The valid drafts that leave a row, which is every one of them but a deletion. */
export function kept<Shape extends Values>(run: Run<Shape>): Kept<Shape>[] {
  return run.drafts.filter((draft): draft is Kept<Shape> => isValid(draft) && draft.after !== null);
}

/** The valid drafts that start from a stored row. */
export function existing<Shape extends Values>(run: Run<Shape>): Existing<Shape>[] {
  return run.drafts.filter((draft): draft is Existing<Shape> => isValid(draft) && draft.before !== null);
}

export function deleted<Shape extends Values>(run: Run<Shape>): Existing<Shape>[] {
  return run.action === "delete" ? existing(run) : [];
}

export function effectsOn<Key extends string>(effects: readonly Effect[], key: Key): Effect<ShapeOf<Key>>[] {
  return effects.filter((effect): effect is Effect<ShapeOf<Key>> => effect.resource.key === key);
}

/** Refuses the draft if there is a reason to. */
export function forbid(draft: Draft, reason: string | undefined, field?: string): void {
  if (reason) draft.refusal ??= refusal("forbidden", reason, field);
}

export function fault(draft: Draft, path: Path, message: string, code?: ProblemCode): void {
  draft.problems.push({ path, code, message });
}

export function changes({ before, after }: Transition, ...fields: string[]): boolean {
  return fields.some((key) => !isSame(before?.values[key], after?.values[key]));
}

/** Gives the refusal that someone with the permission would get, whatever values they send. It needs a whole access. */
export type DelegationCheck = (access: Access) => string | undefined;
