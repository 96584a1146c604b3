import { sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { idOf } from "@/lib/access/holdings";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { leaves } from "@/lib/model/conditions/logic";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import type { Reader } from "@/lib/rows/select";
import { aliasOf, at, fromRows, idColumn } from "@/lib/rows/tables";
import type { Names, OwnTest } from "./own-test";

/** A new key for a project replaces the stamps of its crew, so these last as long as the person's access does. */
const ofOwnProjects = new WeakMap<Access["memo"], Names>();

/** The key, or else the id, of each stored row that these tests name. */
export async function loadNames(actor: Actor, tests: readonly OwnTest[]): Promise<Names> {
  const { memo, holdings } = actor.access;
  const own =
    ofOwnProjects.get(memo) ?? (await readNames(actor, [{ to: "projects", ids: holdings.projects.map(idOf) }]));
  ofOwnProjects.set(memo, own);
  const wanted = tests
    .flatMap((test) => leaves(test))
    .flatMap((leaf) => {
      if (leaf.kind === "within") return { to: "projects", ids: [...leaf.projects].filter((id) => !own.has(id)) };
      return leaf.to ? { to: leaf.to, ids: textsOf(leaf.value) } : [];
    });
  const others = await readNames(actor, wanted);
  return others.size === 0 ? own : new Map([...own, ...others]);
}

async function readNames({ db, access }: Reader, wanted: readonly { to: string; ids: string[] }[]): Promise<Names> {
  const named = wanted.filter(({ ids }) => ids.length > 0);
  const selects = [...groupBy(named, ({ to }) => to)].map(([to, some]) => {
    const alias = aliasOf(resourceOf(access.policy, to));
    const isWanted = isAmong(idColumn(alias), new Set(some.flatMap(({ ids }) => ids)));
    return sql`select ${at(alias, "id")}, ${at(alias, "key")} ${fromRows(alias)} and ${isWanted}`;
  });
  if (selects.length === 0) return new Map();
  const rows = await db.execute<{ id: string; key: string | null }>(sql.join(selects, sql` union all `));
  return new Map(rows.map(({ id, key }) => [id, key ?? id]));
}
