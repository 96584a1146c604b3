import { type SQL, sql } from "drizzle-orm";
import type { Policy } from "@/lib/access/policy";
import { compile } from "@/lib/model/conditions/check";
import type { Comparison, Operand, Test } from "@/lib/model/conditions/condition";
import { type Clock, read, type Subject } from "@/lib/model/conditions/evaluate";
import { leaves } from "@/lib/model/conditions/logic";
import { operandsOf } from "@/lib/model/conditions/operands";
import type { Resource } from "@/lib/model/resources/resource";
import { comparisonToSql, logicToSql } from "@/lib/rows/condition-sql";
import { type Alias, columnOf } from "@/lib/rows/tables";

/** Lists the comparisons by which the roles' conditions on a resource tell one acting person from another. */
export function actorComparisons({ roles, resources }: Policy, resource: Resource): Comparison[] {
  const found = [...roles.values()]
    .flatMap((role) => [...(role.allow ?? []), ...(role.deny ?? [])])
    .filter((entry) => entry.resource === resource.key)
    .flatMap((entry) => leaves(compile(entry.when, { resource, resources })))
    .filter((comparison) => operandsOf(comparison, "actor").length > 0);
  return [...new Map(found.map((comparison) => [JSON.stringify(comparison), comparison])).values()];
}

/** Turns a test into SQL over people: its row is known, and the SQL finds those for whom it holds when they act. */
export function holdsForActor(test: Test, person: Alias, clock: Clock, row: Subject = { values: {} }): SQL {
  const turned = (operand: Operand): Operand => {
    if (operand.from === "row") return { from: "value", value: read(operand, row, clock) };
    return operand.from === "actor" ? { ...operand, from: "row" } : operand;
  };
  return logicToSql(test, ({ left, right, ...comparison }) =>
    comparisonToSql(
      { ...comparison, left: turned(left), right: turned(right) },
      ({ field }) => columnOf(person, field, clock),
      clock,
    ),
  );
}

/** Selects a text that is the same for two people exactly when each of these holds for both or for neither. */
export function outcomesOf(tests: readonly SQL[]): SQL {
  if (tests.length === 0) return sql`''`;
  const outcomes = tests.map((test) => sql`(${test}) is true`);
  return sql`array[${sql.join(outcomes, sql`, `)}]::text`;
}
