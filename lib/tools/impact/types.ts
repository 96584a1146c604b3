import type { Difference } from "@/lib/access/abilities";
import type { Holdings } from "@/lib/access/holdings";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Reader } from "@/lib/rows/load";

/** The workspace before or after a change: what its reader finds, but for what the other members replace. */
export interface WorkspaceState extends Reader {
  adjust?: (holdings: Holdings) => Holdings;
  /** Rows by id, in place of the stored ones. Null for one that is gone. */
  rows?: ReadonlyMap<string, StoredRow | null>;
}

export type IdsByResource = ReadonlyMap<string, ReadonlySet<string>>;

/** Two states of the workspace, and where to look for differences between them. */
export interface DiffInput {
  before: WorkspaceState;
  after: WorkspaceState;
  /** The holders of these roles are compared. With `everyone` or `signed-in`, that is all people. */
  roles: readonly string[];
  /** These people are compared too. */
  people?: readonly string[];
  /** Only this project and those below it are compared. */
  project?: string;
  /** The rows that the change alters or removes, and those whose decisions read them. */
  touched?: IdsByResource;
  /** A share may reach other people than it did. */
  movesShares?: boolean;
}

/** Some people on one project or, with null, wherever no project role of theirs applies. */
export interface Cohort {
  project: string | null;
  people: readonly string[];
}

/** What some people gain or lose. */
export interface AccessChange {
  /**
   * `now`: a decision changes. `later`: none does, but one could on a row that is added or edited.
   * `unchecked`: it is one of the two, and there were too many people or rows to find out which.
   */
  status: "now" | "later" | "unchecked";
  differences: Difference[];
  cohorts: readonly Cohort[];
}

/** A share gives this person the action on some row anyway: before a gain, or after a loss. */
export interface KeptByShare extends Pick<Difference, "direction" | "resource" | "action"> {
  person: string;
}

export interface AccessDiff {
  changes: AccessChange[];
  /** The keys of the resources on which a bound was reached, so that a change may be missing. */
  unchecked: string[];
  shared: KeptByShare[];
}
