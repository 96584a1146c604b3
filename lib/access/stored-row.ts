import type { Subject } from "@/lib/model/conditions/evaluate";
import type { Resource, Values } from "@/lib/model/resources/resource";
import type { Lineage } from "./holdings";
import type { Policy } from "./policy";

/** An unmasked row with all that a decision reads. It never leaves `lib`; `mask` makes what does. */
export interface StoredRow extends Subject {
  resource: Resource;
  id: string;
  /** The project that it belongs to, or for a person the projects of their current assignments. */
  places: readonly string[];
  /** For a stored project, its ancestors and itself. */
  lineage?: Lineage;
  /** For a share or an audit entry, the row that it is about. */
  about?: StoredRow;
  /** For an audit entry. */
  past?: PastDefinitions;
}

/** What the keys in an audit entry meant when it was written. It serves to word the entry, and gives no access. */
export interface PastDefinitions {
  policy: Policy;
  /** Each is `resource.field`, and has been deleted since. Another field may have its key today. */
  deletedFields: ReadonlySet<string>;
}

/** A row as one person may see it. A hidden field is absent. */
export type Row = Values & { id: string; key: string | null; version: number };
