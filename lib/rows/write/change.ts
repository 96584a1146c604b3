import type { StoredRow } from "@/lib/access/stored-row";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Row } from "@/lib/model/resources/value";

// Symbols, so that no request can send them.
export const REVIVES = Symbol("revives");
export const COMES_ALONG = Symbol("comes along");
export const LEAVES = Symbol("leaves");
export const BY_SCIM = Symbol("by SCIM");
export const JOINS = Symbol("joins");
export const ASKED_FOR = Symbol("asked for");

/** One thing to do to one row. Everything in it may come straight from outside. */
export interface Change {
  resource: string;
  /** `create`, `edit`, `delete`, or another of the resource's actions, which is authorized and audited only. */
  action: string;
  /** An id, a key or a person's e-mail. Absent for `create`. */
  row?: string;
  values?: Record<string, unknown>;
  /** The version that the change is based on. Without it, the change applies to whatever is stored. */
  version?: number;
  /** Consent to dropping stored values, which a change of a type otherwise refuses: any, or those that a review listed. */
  allowDataLoss?: boolean | readonly { key: string; count: number; rows: readonly { id: string }[] }[];
  /** For `create`, the deleted record that comes back. */
  [REVIVES]?: StoredRow;
  /** It restores a row that a deletion took along. That took no right to the row, and neither does this. */
  [COMES_ALONG]?: boolean;
  /** The actor deletes their own account, from the page that asks who they are. */
  [LEAVES]?: boolean;
  /** It comes from the identity provider, which alone keeps the groups that it makes. */
  [BY_SCIM]?: boolean;
  /** For a request that comes through a join link, the link's role and its project, which the asker need not see. */
  [JOINS]?: { role: string; project: string };
  /** The assignment answers a request, whose own mail tells the person. */
  [ASKED_FOR]?: boolean;
}

export interface Done {
  ok: true;
  status: "created" | "changed" | "unchanged" | "deleted" | "performed";
  id: string;
  /** As the person sees it afterwards. Null if it is gone or hidden from them. */
  row: Row | null;
  /** What the resource's `givesSecret` promises. */
  secret?: string;
}

export type Outcome = Done | Refusal;

export interface WriteOptions {
  /** For a change of the policy that the caller rolls back before listing any rows. Filling an index can take seconds. */
  skipLinkIndexes?: boolean;
  /** Does everything, and rolls it back. */
  dryRun?: boolean;
  /** Keeps what was accepted even if some changes are refused. Otherwise it is all or nothing. */
  skipRefused?: boolean;
  /** Told how many of the changes have been dealt with. It starts again if the batch has to. */
  onProgress?: (done: number) => void;
}

export interface Written {
  /** No change was refused. */
  ok: boolean;
  /** One for each change, in order. After a rollback, a `Done` says what would have happened. */
  outcomes: Outcome[];
}
