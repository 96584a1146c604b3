import { type SQL, sql } from "drizzle-orm";
import { held } from "@/db/schema";
import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { compile } from "@/lib/model/conditions/check";
import { type Comparison, CREW_OF, type Test } from "@/lib/model/conditions/condition";
import { bind, operandsOf } from "@/lib/model/conditions/operands";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { isId, type Values } from "@/lib/model/resources/value";
import { logicToSql } from "./condition-sql";
import { accessFilter, maskedComparisonToSql, predicateToSql } from "./filter";
import { fromHeld } from "./holdings";
import { type Alias, aliasOf, at, fromRows } from "./tables";

/** The `choices` of a reference for this person, with the values of the row that is being edited still open. */
export function choicesOf({ policy, person }: Access, source: Resource, field: Field): Test {
  const scope = { resource: resourceOf(policy, field.to ?? ""), resources: policy.resources, source };
  return bind(compile(field.choices, scope), "actor", person);
}

/** The form's values may be forged, so what is compared with them is read as a filter reads it: hidden is empty. */
export function choicesToSql(access: Access, alias: Alias, test: Test, values: Values | null): SQL {
  return logicToSql(test, (leaf) => {
    const isOpen = operandsOf(leaf, "source").length > 0;
    return logicToSql(bind(leaf, "source", values), (bound) => {
      if (bound.kind !== "comparison") throw new Error("Choices hold only comparisons.");
      if (bound.left.from === "row" && bound.left.field === CREW_OF) return isOnCrew(access, alias, bound);
      return isOpen ? maskedComparisonToSql(access, alias, bound) : predicateToSql(access, alias, bound);
    });
  });
}

/** The person holds a role on the project or above it, by an assignment that the caller sees. */
function isOnCrew(access: Access, person: Alias, { right }: Comparison): SQL {
  const project = right.from === "value" ? String(right.value) : "";
  if (!isId(project)) return sql`false`;
  const assignment = aliasOf(resourceOf(access.policy, "assignments"), person);
  const isSeen = accessFilter(access, assignment, "view", "person");
  return sql`${at(person, "id")} in (select ${held.person} ${fromHeld(access.clock.now)}
    and ${held.project} = any((select path from projects where id = ${project}::text::uuid)::uuid[])
    and exists (select ${fromRows(assignment)} and ${at(assignment, "id")} = ${held.id} and ${isSeen}))`;
}
