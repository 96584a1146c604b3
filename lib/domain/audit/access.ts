import type { Access } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { about, type Leaf, type Predicate, predicate, testOf } from "@/lib/access/predicate";
import type { StoredRow } from "@/lib/access/stored-row";
import { all, any, not } from "@/lib/model/conditions/logic";
import { OF_SIGNING_IN } from "@/lib/model/resources/audit-actions";
import type { Resource, Values } from "@/lib/model/resources/resource";

/** An entry shows only with its row. One of a sign-in gives away the person's last sign-in, so it also needs that field. */
export function entriesShown(access: Access, audit: Resource): Predicate {
  const people = resourceOf(access.policy, "people");
  const [ofRows, test] = [
    about(access, "view", (target) => target !== audit),
    predicate(access, people, "view", "lastSignInAt"),
  ];
  if (test === predicate(access, people, "view")) return ofRows;
  const isOther = not(testOf(access, audit, { action: { in: OF_SIGNING_IN } }));
  return all([ofRows, any<Leaf>([isOther, test !== false && { kind: "about", resource: people, test }])]);
}

/** An audit entry shows only the fields that its row shows. No role speaks of a deleted one, so administrators alone see it. */
export function maskChanges(access: Access, entry: StoredRow, visible: Values): void {
  if (!visible.changes) return;
  const { values, about } = entry;
  const isShown = (key: string): boolean =>
    isDeletedField(entry, key) ? access.isAdministrator : about !== undefined && may(access, "view", about, key);
  visible.changes = Object.fromEntries(Object.entries(values.changes as Values).filter(([key]) => isShown(key)));
}

/** Whether the field that had this key at an audit entry has been deleted since. */
export function isDeletedField({ values, past }: StoredRow, key: string): boolean {
  return past?.deletedFields.has(`${String(values.resource)}.${key}`) ?? false;
}
