import { type SQL, sql } from "drizzle-orm";
import type { Policy } from "@/lib/access/policy";
import { textOf } from "@/lib/access/possible";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { compile } from "@/lib/model/conditions/check";
import type { Operand, Test, TestLeaf } from "@/lib/model/conditions/condition";
import { read } from "@/lib/model/conditions/evaluate";
import { leaves } from "@/lib/model/conditions/logic";
import { operandsOf } from "@/lib/model/conditions/operands";
import type { Entry } from "@/lib/model/resources/definitions";
import type { Resource } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { readerOfAll } from "@/lib/rows/actor";
import { comparisonToSql, isAmong, logicToSql } from "@/lib/rows/condition-sql";
import { storedColumn } from "@/lib/rows/filter";
import { isLinked, pointsBack } from "@/lib/rows/link-sql";
import type { Reader } from "@/lib/rows/select";
import { type Alias, aliasOf, columnOf, fromRows, idColumn } from "@/lib/rows/tables";

// Who can and Impact turn conditions round: the row is known, and SQL finds the people for whom they hold.

/** An impact asks about every resource, and hundreds of roles may repeat one condition. */
const entriesByResource = new WeakMap<Policy["roles"], Map<string, Entry[]>>();

/** Lists the leaves by which the roles' conditions on a resource tell one acting person from another. */
export function actorTests({ roles, resources }: Policy, resource: Resource): TestLeaf[] {
  const byResource =
    entriesByResource.get(roles) ??
    groupBy(
      [...roles.values()].flatMap(({ allow, deny }) => [...(allow ?? []), ...(deny ?? [])]),
      (entry) => entry.resource,
    );
  entriesByResource.set(roles, byResource);
  const conditions = new Map(byResource.get(resource.key)?.map(({ when }) => [JSON.stringify(when), when]));
  const found = [...conditions.values()]
    .flatMap((when) => leaves(compile(when, { resource, resources })))
    .filter((leaf) => operandsOf(leaf, "actor").length > 0);
  return [...new Map(found.map((leaf) => [textOf(leaf), leaf])).values()];
}

/** Whether a test holds on this row when this person acts. */
export function holdsForActor(reader: Reader, test: Test, person: Alias, row?: StoredRow): SQL {
  const { access } = readerOfAll(reader);
  const { clock } = access;
  const known = (operand: Operand): Operand =>
    operand.from === "row" ? { from: "value", value: read(operand, row ?? { values: {} }, clock) } : operand;

  /** Without an alias, it is about the known row. */
  const toSql = (inner: Test, alias?: Alias): SQL =>
    logicToSql(inner, (leaf) => {
      if (leaf.kind === "can") throw new Error("SQL cannot answer “can” for every person.");
      if (leaf.kind === "comparison") {
        const comparison = alias ? leaf : { ...leaf, left: known(leaf.left), right: known(leaf.right) };
        return comparisonToSql(
          comparison,
          (operand) =>
            alias && operand.from === "row"
              ? storedColumn(access, alias, operand)
              : columnOf(person, operand.field, clock),
          clock,
        );
      }
      const { field, resource } = leaf;
      const other = aliasOf(resource, alias ?? person);
      const fromKnown = (): SQL =>
        field.via
          ? pointsBack(other, field.via, sql`${row?.id}::text::uuid`, clock)
          : isAmong(idColumn(other), textsOf(row?.values[field.key]));
      const link = alias ? isLinked(alias, field, other, clock) : fromKnown();
      return sql`exists (select ${fromRows(other)} and ${link} and ${toSql(leaf.test, other)})`;
    });
  return toSql(test);
}

export function readsAssignment(test: Test): boolean {
  return operandsOf(test, "assignment").length > 0;
}
