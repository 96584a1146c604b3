import { type SQL, sql } from "drizzle-orm";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Condition } from "@/lib/model/conditions/condition";
import { fieldOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { accessFilter, maskedColumn } from "@/lib/rows/filter";
import { type Alias, at, fromRows } from "@/lib/rows/tables";

/** The projects that the tree is made of, said twice: for a list, and as `from … where …`. */
export interface TreeScope {
  filter: Condition | undefined;
  from: (alias: Alias) => SQL;
}

export function treeScope({ access }: Actor, withArchived: boolean): TreeScope {
  const archived = fieldOf(visiblePart(access, resourceOf(access.policy, "projects")), "archived");
  // A list leaves archived projects out unless its filter reads that field.
  const eitherWay = { any: [{ archived: { eq: true } }, { archived: { ne: true } }] };
  return {
    filter: archived && withArchived ? eitherWay : undefined,
    from(alias) {
      const isKept =
        archived && !withArchived ? sql`${maskedColumn(access, alias, archived).sql} is not true` : sql`true`;
      return sql`${fromRows(alias)} and ${accessFilter(access, alias)} and ${isKept}`;
    },
  };
}

export function isBelow(alias: Alias, project: string): SQL {
  return sql`${at(alias, "path")} @> array[${project}::uuid] and ${at(alias, "id")} <> ${project}`;
}

export function archivedProblem(archived: string | undefined): string | undefined {
  return archived === undefined || archived === "yes"
    ? undefined
    : "To include archived projects, “archived” is “yes”.";
}
