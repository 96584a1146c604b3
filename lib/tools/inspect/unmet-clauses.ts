import { type Access, personId } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import type { AccessQuery, Finding } from "@/lib/access/explain/finding";
import { Inquiry } from "@/lib/access/explain/inquiry";
import { compile } from "@/lib/model/conditions/check";
import type { Condition, FieldOperand } from "@/lib/model/conditions/condition";
import { operandsOf } from "@/lib/model/conditions/operands";
import { conditionOf, isGroup, type Outline, outlineOf } from "@/lib/model/conditions/outline";
import { textsOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { hasStoredRow } from "./access-query";

/**
 * Adds to each failed condition of several clauses those that failed. A clause's verdict tells of the values that it
 * reads, so it is named only if the asker may see them all.
 */
export function withUnmetClauses(
  asker: Actor,
  doer: Access,
  query: AccessQuery,
  findings: readonly Finding[],
): Promise<Finding[]> {
  const inquiry = new Inquiry(doer, query);
  return Promise.all(
    findings.map(async (finding): Promise<Finding> => {
      if ("because" in finding)
        return { ...finding, because: await withUnmetClauses(asker, doer, query, finding.because) };
      if (finding.kind !== "condition-fails") return finding;
      const clauses = requiredBy(outlineOf(finding.grant.when));
      if (clauses.length < 2) return finding;
      const unmet: Condition[] = [];
      for (const when of clauses)
        if (!inquiry.fits({ when }) && (await readsOnlyVisible(asker, inquiry, when))) unmet.push(when);
      return { ...finding, unmet };
    }),
  );
}

function requiredBy(outline: Outline): Condition[] {
  return isGroup(outline) && outline.match === "all" ? outline.parts.flatMap(requiredBy) : [conditionOf(outline)];
}

async function readsOnlyVisible(asker: Actor, { access, query }: Inquiry, clause: Condition): Promise<boolean> {
  const { row, action } = query;
  const seesOwn = (field: string): boolean =>
    !hasStoredRow(row.resource, action) || may(asker.access, "view", row, field);
  const seesOn = async (resource: string, id: string | null | undefined, field: string): Promise<boolean> => {
    if (!id) return true;
    const other = await findRow(asker, resource, id);
    return other !== null && may(asker.access, "view", other, field);
  };
  const sees = async ({ from, through, field }: FieldOperand): Promise<boolean> => {
    if (from === "actor") return seesOn("people", personId(access), field.key);
    if (!through) return seesOwn(field.key);
    return seesOwn(through.key) && seesOn(through.to ?? "", textsOf(row.values[through.key])[0], field.key);
  };
  const test = compile(clause, { resource: row.resource, resources: access.policy.resources });
  const operands = [...operandsOf(test, "row"), ...operandsOf(test, "actor")];
  return (await Promise.all(operands.map(sees))).every(Boolean);
}
