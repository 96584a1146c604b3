import { textsOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { definitionChanges } from "./past-definitions";

/** A role, present or deleted, with every name that it has had and the time in which its key meant it. */
export interface RoleLife {
  key: string;
  names: string[];
  from: string;
  until: string;
}

export async function roleLives({ db, access }: Actor): Promise<RoleLife[]> {
  const lifeOf = (key: string, names: string[], until: string): RoleLife => ({ key, names, from: "-infinity", until });
  const lives = new Map<string | null, RoleLife>(
    [...access.policy.roles.values()].map(({ id, key, name }) => [id, lifeOf(key, [name], "infinity")]),
  );
  for (const { resource, action, row, at, changes } of await definitionChanges(db)) {
    if (resource !== "roles") continue;
    if (action === "delete") {
      const key = String(changes.key?.[0]);
      const successor = [...lives.values()].findLast((each) => each.key === key);
      if (successor) successor.from = at;
      lives.set(row, lifeOf(key, [], at));
    }
    lives.get(row)?.names.push(...textsOf(changes.name?.[0]));
  }
  return [...lives.values()];
}
