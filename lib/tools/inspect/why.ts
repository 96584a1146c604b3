import { type Access, personId } from "@/lib/access/access";
import { explain } from "@/lib/access/explain/explain";
import type { AccessQuery, Finding } from "@/lib/access/explain/finding";
import { type Reason, reasonsOf } from "@/lib/access/explain/reasons";
import { deedInWords, fieldsInWords, subject } from "@/lib/access/explain/wording";
import { mayAskAbout, mayInspect, mayInspectOn } from "@/lib/access/inspecting";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isId } from "@/lib/model/resources/resource";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { findDeed, type NamedDeed } from "./deed";
import { loadStop, rankCaveat } from "./delegation";
import { loadWording } from "./load-wording";
import { withUnmetClauses } from "./unmet-clauses";
import { withHistory } from "./with-history";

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

/** Anyone may ask about themselves on a row that they can see. Asking about someone else needs `inspect` there. */
export async function askWhy(asker: Actor, person: string, named: NamedDeed): Promise<Why | Refusal> {
  const seen = person === VISITOR ? null : await findRow(asker, "people", person);
  const id = seen?.id ?? (isId(person) ? person : null);
  const doer = await actAs(asker.db, id ? { kind: "person", id } : { kind: "visitor" });
  const deed = await findDeed(asker, named, doer);
  if ("ok" in deed) return deed;
  if (!mayAskAbout(asker.access, id, (access) => mayInspect(access, deed.row)))
    return refusal("forbidden", "Here you can ask only about your own access.");
  // Who-can reveals a hidden person who is allowed. Any other must look like one who does not exist.
  const isKnown = seen || person === VISITOR || (doer.access.person && explain(doer.access, deed).allowed);
  return isKnown ? tellWhy(asker, doer.access, deed) : refusal("not-found", "There is no such person.");
}

/** The explanation in the words that the asker may read. The caller has checked that they may ask. */
export async function tellWhy(asker: Actor, access: Access, deed: AccessQuery): Promise<Why> {
  const id = access.identity.kind === "person" ? access.identity.id : null;
  const isSelf = id !== null && id === personId(asker.access);
  const { allowed: isPermitted, findings, withheld } = explain(await withHistory(asker, access, deed), deed);
  const refused = isPermitted ? (await loadStop(asker, deed))?.(access) : undefined;
  const allowed = isPermitted && !refused;
  const shown = await withUnmetClauses(asker, access, deed, inspectable(asker.access, findings));
  const words = await loadWording(asker, deed, shown, id ? [id] : []);
  const name = id === null ? "A visitor" : (words.titles[id] ?? String(access.person?.name ?? "This person"));
  const wording = { ...words, name: isSelf ? null : name };
  const caveats = [
    allowed && withheld.length > 0 && `Not the ${fieldsInWords(deed.row.resource, withheld)}.`,
    allowed && (await rankCaveat(asker, access, deed)),
  ];
  return {
    ok: true,
    allowed,
    verdict: `${subject(wording, allowed ? "can" : "cannot")} ${deedInWords(deed, wording.title)}.`,
    caveat: caveats.filter(Boolean).join(" ") || undefined,
    reasons: [...(refused ? [stoppedBy(refused)] : []), ...reasonsOf(wording, deed, shown)],
  };
}

function stoppedBy(refusal: string): Reason {
  const steps = [{ text: `The permission is there, but saving is refused: “${refusal}”` }];
  return { effect: "blocks", heading: "Delegation blocks it", steps };
}

/** A role on another project does not decide this row, so only `inspect` there reveals it. */
function inspectable(access: Access, findings: readonly Finding[]): Finding[] {
  return findings
    .filter(
      (finding) =>
        finding.kind !== "elsewhere" ||
        mayAskAbout(access, finding.assignment.person, (each) => mayInspectOn(each, finding.assignment.project)),
    )
    .map((finding) => ("because" in finding ? { ...finding, because: inspectable(access, finding.because) } : finding));
}
