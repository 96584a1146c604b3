import type { Subject } from "@/lib/model/conditions/evaluate";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import type { Resource } from "@/lib/model/resources/resource";
import type { Row, Values } from "@/lib/model/resources/value";
import type { Override, ProjectPath, Share, StoredAssignment } from "./holdings";
import type { Policy, Role, Settings } from "./policy";

/** An unmasked row with all that a decision reads. It never leaves `lib`; `mask` makes what does. */
export interface StoredRow<Shape extends Values = Values> extends Subject {
  resource: Resource<Shape>;
  values: Shape;
  id: string;
  /** The project that it belongs to, or for a person the projects of their current assignments. */
  places: readonly string[];
  /** For a stored project, its ancestors and itself. */
  projectPath?: ProjectPath;
  /** For a share or an audit entry, the row that it is about. */
  about?: StoredRow;
  linked?: Record<string, StoredRow[]>;
  /** The rows that `can` asks about, by the key of the reference. They may lead back to this one. */
  targets?: Record<string, StoredRow[]>;
  /** The totals as the person who loaded the row sees them. Without these, a mask leaves the totals out. */
  totals?: Values;
  /** For an audit entry. */
  past?: PastDefinitions;
}

/** What the keys in an audit entry meant when it was written. It serves to word the entry, and gives no access. */
export interface PastDefinitions {
  policy: Policy;
  /** Each is `resource.field`, and has been deleted since. Another field may have its key today. */
  deletedFields: ReadonlySet<string>;
}

/**
 * What the rows of each built-in resource hold once they are parsed. A declaration elsewhere adds its own by merging.
 * @public
 */
export interface Shapes {
  assignments: StoredAssignment;
  overrides: Override;
  roles: Role;
  settings: Settings;
  shares: Share;
  types: TypeDefinition;
}

export type ShapeOf<Key> = Key extends keyof Shapes ? Shapes[Key] & Row : Values;

export function isRowOf<Key extends string>(row: StoredRow | null | undefined, key: Key): row is RowOf<Key> {
  return row?.resource.key === key;
}

/** A stored row of the built-in resource with this key. */
export type RowOf<Key> = StoredRow<ShapeOf<Key>>;
