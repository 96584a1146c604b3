import type { Policy, Role } from "@/lib/access/policy";
import { rowsNamed } from "@/lib/model/conditions/sentence";
import type { RowName, Titles } from "@/lib/model/resources/value-words";

/** A policy with the titles of the rows that its conditions name, as far as the reader may see them. */
export type TitledPolicy = Policy & { titles?: Titles };

/** The rows that these roles' conditions name. */
export function rowsNamedBy({ resources }: Pick<Policy, "resources">, roles: Iterable<Partial<Role>>): RowName[] {
  const all = [...resources.values()];
  return [...roles]
    .flatMap(({ allow, deny }) => [...(allow ?? []), ...(deny ?? [])])
    .flatMap(({ resource: key, when, check }) => {
      const resource = resources.get(key);
      return [when, check].flatMap((each) => (resource && each ? rowsNamed(each, { resource, resources: all }) : []));
    });
}
