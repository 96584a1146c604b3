import { whereReady } from "@/lib/access/effects";
import { isId, textsOf } from "@/lib/model/resources/value";
import { actionLabel, listOf } from "@/lib/model/resources/words";
import { type Access, isExempt, personId } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { explain } from "@/lib/access/explain/explain";
import type { AccessQuery, Finding } from "@/lib/access/explain/finding";
import { Inquiry } from "@/lib/access/explain/inquiry";
import { type Reason, reasonsOf } from "@/lib/access/explain/reasons";
import { labelsOf, queryInWords, subject } from "@/lib/access/explain/wording";
import { mayAskAbout, mayInspect, mayInspectOn } from "@/lib/access/inspecting";
import { compile } from "@/lib/model/conditions/check";
import type { Condition, FieldOperand } from "@/lib/model/conditions/condition";
import { leaves } from "@/lib/model/conditions/logic";
import { operandsOf } from "@/lib/model/conditions/operands";
import { outlineOf, requiredBy } from "@/lib/model/conditions/outline";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { hooksOf } from "@/lib/rows/registry";
import { findQuery, hasStoredRow, loadDelegationCheck, type NamedQuery } from "./access-query";
import { withFollowedRows } from "./followed-rows";
import { loadWording } from "./load-wording";
import { withEnded } from "./row-context";

/** Stands in an address for someone who is not signed in. No key holds a space. */
export const VISITOR = "a visitor";

export interface Why {
  ok: true;
  allowed: boolean;
  verdict: string;
  /** Which fields a yes leaves out, and what rank it also takes. */
  caveat?: string;
  reasons: Reason[];
}

/** Explains one decision. Anyone may ask about themselves on a row that they see, and with `inspect` there about others. */
export async function askWhy(asker: Actor, person: string, named: NamedQuery): Promise<Why | Refusal> {
  const seen = person === VISITOR ? null : await findRow(asker, "people", person);
  const id = seen?.id ?? (isId(person) ? person : null);
  const doer = await actAs(asker.db, id ? { kind: "person", id } : { kind: "visitor" });
  const query = await findQuery(asker, named, doer);
  if ("ok" in query) return query;
  if (!mayAskAbout(asker.access, id, (access) => mayInspect(access, query.row)))
    return refusal("forbidden", "Here you can ask only about your own access.");
  // Who-can reveals a hidden person who is allowed. Any other must look like one who does not exist.
  const isKnown = seen || person === VISITOR || (doer.access.person && explain(doer.access, query).allowed);
  return isKnown ? tellWhy(asker, doer.access, query) : refusal("not-found", "There is no such person.");
}

/** Explains a decision in the words that the asker may read. The caller has checked that they may ask. */
export async function tellWhy(asker: Actor, access: Access, query: AccessQuery): Promise<Why> {
  const id = access.identity.kind === "person" ? access.identity.id : null;
  const isSelf = id !== null && id === personId(asker.access);
  const { allowed: isPermitted, findings, withheld } = explain(await withEnded(asker, access, query), query);
  const refused = isPermitted ? (await loadDelegationCheck(asker, query))?.(access) : undefined;
  const allowed = isPermitted && !refused;
  const followed = withFollowedRows(asker.access, access, id ?? VISITOR, query, inspectable(asker.access, findings));
  const shown = await withUnmetClauses(asker, access, query, followed);
  const words = await loadWording(asker, query, shown, id ? [id] : []);
  const name = id === null ? "A visitor" : (words.titles[id] ?? String(access.person?.name ?? "This person"));
  const wording = { ...words, name: isSelf ? null : name };
  const [{ db }, { action, row }] = [asker, query];
  const needsRank = action === "create" && !isExempt(access);
  const caveats = [
    allowed && withheld.length > 0 && `That does not include ${listOf(labelsOf(row.resource, withheld))}.`,
    allowed && (await notReady(asker, access, query)),
    allowed && needsRank && (await hooksOf(db, row.resource.key).rankCaveat?.({ db, access }, row)),
  ];
  return {
    ok: true,
    allowed,
    verdict: `${subject(wording, allowed ? "can" : "cannot")} ${queryInWords(query, wording.title)}.`,
    caveat: caveats.filter(Boolean).join(" ") || undefined,
    reasons: [...(refused ? [stoppedBy(refused)] : []), ...reasonsOf(wording, query, shown)],
  };
}

/** An action with an effect can be allowed, and still not be offered on a row as it stands. */
async function notReady(asker: Actor, doer: Access, query: AccessQuery): Promise<string | undefined> {
  const { action, row } = query;
  const [inquiry, when] = [new Inquiry(doer, query), row.resource.effects?.[action]?.when];
  if (!when || inquiry.isPossible(whereReady(doer, row.resource, action))) return undefined;
  if (!(await readsOnlyVisible(asker, inquiry, when))) return undefined;
  return `But “${actionLabel(action)}” is not offered on this ${row.resource.singular} as it is now.`;
}

function stoppedBy(refusal: string): Reason {
  const steps = [{ text: `The permission is there, but saving is refused: “${refusal}”` }];
  return { effect: "blocks", heading: "A rule on managing others blocks it", steps };
}

/** Leaves out a role on another project unless the asker may inspect there, since it does not decide this row. */
function inspectable(access: Access, findings: readonly Finding[]): Finding[] {
  return findings
    .filter(
      (finding) =>
        finding.kind !== "elsewhere" ||
        mayAskAbout(access, finding.assignment.person, (each) => mayInspectOn(each, finding.assignment.project)),
    )
    .map((finding) => ("because" in finding ? { ...finding, because: inspectable(access, finding.because) } : finding));
}

/**
 * Adds to each failed condition of several clauses those that failed. A clause's verdict tells of the values that it
 * reads, so it is named only if the asker may see them all.
 */
function withUnmetClauses(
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
        if (!inquiry.fits({ ...finding.grant, when }) && (await readsOnlyVisible(asker, inquiry, when)))
          unmet.push(when);
      return { ...finding, unmet };
    }),
  );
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
  if (leaves(test).some(({ kind }) => kind !== "comparison") || operandsOf(test, "assignment").length > 0) return false;
  const operands = [...operandsOf(test, "row"), ...operandsOf(test, "actor")];
  return (await Promise.all(operands.map(sees))).every(Boolean);
}
