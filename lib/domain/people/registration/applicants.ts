import { eq } from "drizzle-orm";
import { applicants } from "@/db/schema";
import { allOrNothing } from "@/db/transaction";
import { may, mayEver } from "@/lib/access/decide";
import { whyNotManage } from "@/lib/access/delegation/people";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { refusal } from "@/lib/model/problems/refusal";
import { REGISTRATION_DECLINED } from "@/lib/model/resources/audit-actions";
import { titleOf } from "@/lib/model/resources/title";
import { textsOf } from "@/lib/model/resources/value";
import { queueMail } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import { recordAccountEvent } from "@/lib/rows/audit/account-events";
import { isOneOf } from "@/lib/rows/condition-sql";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { findRow } from "@/lib/rows/get";
import { loadColleagues } from "@/lib/rows/holdings";
import { MAX_LIMIT } from "@/lib/rows/list";
import { loadByIds } from "@/lib/rows/load";
import type { Outcome } from "@/lib/rows/write/change";
import { changes, kept, type Run } from "@/lib/rows/write/draft";
import { writeOne } from "@/lib/rows/write/write";

export interface Applicant {
  id: string;
  name: string;
  email?: string;
  roles: NamedRole[];
  confirmed: boolean;
}

/** The registrations that this person could approve, oldest first. */
export async function listApplicants(actor: Actor): Promise<Applicant[]> {
  const { db, access } = actor;
  const people = resourceOf(access.policy, "people");
  if (!mayEver(access, people, "edit", "active")) return [];
  const waiting = await db.select().from(applicants).orderBy(applicants.person).limit(MAX_LIMIT);
  if (waiting.length === 0) return [];
  const ids = waiting.map(({ person }) => person);
  const [rows, colleagueOf] = await Promise.all([loadByIds(actor, people, ids), loadColleagues(actor, ids)]);
  return waiting.flatMap(({ person: id, confirmed }) => {
    const stored = rows.find((each) => each.id === id);
    const row = stored && may(access, "edit", stored, "active") && mask(access, stored);
    if (!row || whyNotManage(access, colleagueOf(id))) return [];
    const roles = namedRoles(access.policy).filter(({ key }) => textsOf(row.roles).includes(key));
    return { id, name: titleOf(people, row), email: textsOf(row.email)[0], roles, confirmed };
  });
}

/** Declining deletes the person. For staff who may not delete people, it leaves them deactivated. */
export function answerApplicant(actor: Actor, id: string, isApproved: boolean): Promise<Outcome> {
  return allOrNothing(actor.db, async (db): Promise<Outcome> => {
    const staff = { ...actor, db };
    const edit = { resource: "people", action: "edit", row: id };
    const person = await findRow(staff, "people", id);
    // A Decline in a stale tab must not delete someone whom a colleague has just approved.
    const waiting =
      person && (await db.select().from(applicants).where(eq(applicants.person, person.id)).for("update"));
    if (!person || !waiting?.length) return refusal("not-found", "This registration has been answered already.");
    const isDeleted = !isApproved && may(actor.access, "delete", person);
    const change = isDeleted ? { action: "delete" } : { values: { active: isApproved } };
    const outcome = await writeOne(staff, { ...edit, ...change });
    await db.delete(applicants).where(eq(applicants.person, person.id));
    // Someone who waits is inactive already, so that write may have changed nothing.
    if (outcome.ok && !isApproved)
      await recordAccountEvent(db, REGISTRATION_DECLINED, person.id, { by: actor.access.identity });
    return outcome;
  });
}

/** Activating someone who registered is what approves them, on whichever page or through the API. */
export async function welcomeApproved(run: Run): Promise<void> {
  const activated = kept(run).filter((draft) => draft.before && draft.after.values.active && changes(draft, "active"));
  if (activated.length === 0) return;
  const emails = new Map(activated.map(({ after }) => [after.id, String(after.values.email)]));
  const approved = await run.db.delete(applicants).where(isOneOf(applicants.person, emails.keys())).returning();
  for (const { person } of approved.filter(({ confirmed }) => confirmed)) {
    await queueMail(run.db, {
      to: emails.get(person) ?? "",
      subject: "Your registration was approved",
      paragraphs: [`You can now sign in to ${run.access.policy.settings.name}.`],
      link: { label: "Sign in", path: routes.signIn() },
    });
  }
}
