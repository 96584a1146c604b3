import type { Access } from "@/lib/access/access";
import { placeOfShare } from "@/lib/access/grants";
import { about, type Leaf, matches, type Predicate, predicate } from "@/lib/access/predicate";
import type { Question } from "@/lib/access/role-grants";
import { groupBy } from "@/lib/base/group-by";
import { all, any } from "@/lib/model/conditions/logic";

/** Whoever may share a row manages its shares, and a recipient sees theirs. */
export function managedOrReceived(access: Access, { action }: Question): Predicate {
  return any([
    about(access, "share", ({ actions }) => actions.includes("share")),
    action === "view" && received(access),
  ]);
}

/** The shares that reach this person, of rows that they see. One with a project role reaches only its holders there. */
export function received(access: Access, among = access.shares): Predicate {
  // Who can gives an access everyone's shares of a row, so the person tells them apart too.
  const groups = groupBy(among, ({ resource, person, role, _group }) => `${resource} ${person} ${role} ${_group}`);
  return any(
    [...groups.values()].map((shares) => {
      const [first] = shares;
      const resource = first && access.policy.resources.get(first.resource);
      const place = resource && placeOfShare(access, first, { resource });
      if (!place || resource.external) return false;
      const test = all([matches(access, resource, place), predicate(access, resource, "view")]);
      return all<Leaf>([
        { kind: "among", rows: new Set(shares.map((share) => share.id)) },
        test !== false && { kind: "about", resource, test },
      ]);
    }),
  );
}
