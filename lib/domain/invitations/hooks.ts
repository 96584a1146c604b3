import { and, eq, gt, sql } from "drizzle-orm";
import { invitations } from "@/db/schema";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { hasEnded } from "@/lib/access/holdings";
import { resourceOf } from "@/lib/access/policy";
import { knownField } from "@/lib/access/project-fields";
import type { ShapeOf } from "@/lib/access/stored-row";
import { personWithEmail } from "@/lib/accounts/emails";
import { limitMailedLink } from "@/lib/accounts/throttle";
import { checkAssignments } from "@/lib/domain/assignments/check-assignments";
import { DAY_HAS_PASSED } from "@/lib/domain/assignments/terms";
import type { Refusal } from "@/lib/model/problems/refusal";
import { isProjectField } from "@/lib/model/resources/project-fields";
import { fieldOf, isFile } from "@/lib/model/resources/resource";
import { canMail } from "@/lib/platform/mail/queue";
import { loadRows } from "@/lib/rows/load";
import { loadProjectPaths } from "@/lib/rows/project-tree";
import { at } from "@/lib/rows/tables";
import { deleted, type Draft, fault, forbid, type Hooks, isValid, kept, type Run } from "@/lib/rows/write/draft";
import { store } from "@/lib/rows/write/store";
import { assignmentsOf, INVITATION_SECONDS, withoutDeletedFields } from "./invitation";
import { mailInvitation } from "./invite";

export const invitationHooks: Hooks<ShapeOf<"invitations">> = {
  async complete({ access, drafts }) {
    const expiresAt = new Date(Date.parse(access.clock.now) + INVITATION_SECONDS * 1000).toISOString();
    for (const { after } of drafts) if (after) after.values.expiresAt = expiresAt;
  },
  check,
  delegate,
  async beforeStore(run) {
    for (const draft of canMail() ? kept(run) : []) {
      draft.refusal = await limitMailedLink(run, draft.after.values.email);
    }
    if (run.action === "create") await deleteExpired(run);
  },
  async afterStore(run) {
    if (run.action === "resend") {
      const renewed = kept(run).map((cause) => ({ before: cause.before, after: cause.after, cause }));
      // Only the expiry moves, and the resending itself is in the audit log.
      await store({ ...run, effects: [] }, run.resource, "edit", renewed);
    }
    for (const { after } of canMail() ? kept(run) : []) await mailInvitation(run, after.values);
  },
};

async function check(run: Run<ShapeOf<"invitations">>): Promise<void> {
  const { db, access } = run;
  const assignments = resourceOf(access.policy, "assignments");
  const seen = new Set<string>();
  for (const draft of kept(run)) {
    const invitation = draft.before ? withoutDeletedFields(access.policy, draft.after.values) : draft.after.values;
    const { email, project, details } = invitation;
    if (!access.person) forbid(draft, "Only a person can invite, since the roles are given in their name.");
    // Trying the assignments, below, finds whether a project's own field exists there.
    const isAdded = (key: string): boolean => isProjectField(key) || fieldOf(assignments, key)?.added === true;
    for (const key of Object.keys(details ?? {}).filter((each) => !isAdded(each))) {
      forbid(draft, `There is no field “${key.slice(0, 100)}” that you can write.`, "details");
    }
    const own = Object.keys(details ?? {}).flatMap((key) => knownField(access, assignments, key) ?? []);
    for (const { key } of [...assignments.fields, ...own].filter((field) => isFile(field) && details?.[field.key])) {
      fault(draft, ["details", key], "An invitation cannot carry a file. Attach it once they have joined.");
    }
    if (isValid(draft))
      for (const refused of await checkAssignments(run, email, assignmentsOf(invitation))) passOn(draft, refused);
    // Only now: whether an address is known here is for those who may assign.
    if (!isValid(draft)) continue;
    if (hasEnded(invitation, access.clock.now))
      fault(
        draft,
        ["until"],
        draft.before ? "Its last day has passed. Revoke it, and invite them again." : DAY_HAS_PASSED,
      );
    if (draft.before) continue;
    const isOpen = and(eq(invitations.email, email), gt(invitations.expiresAt, access.clock.now));
    const others = await db.select().from(invitations).where(isOpen);
    if (await personWithEmail(db, email)) {
      fault(draft, ["email"], "A person already has this e-mail. Give them the role instead.", "duplicate");
    } else if (seen.has(`${email} ${project}`) || others.some((other) => other.project === project)) {
      fault(draft, ["email"], "This address is invited already. Resend or revoke that invitation.", "duplicate");
    }
    seen.add(`${email} ${project}`);
  }
}

/** A new invitation takes the place of an expired one to the same address and project. */
async function deleteExpired(run: Run<ShapeOf<"invitations">>): Promise<void> {
  const resource = resourceOf(run.access.policy, "invitations");
  for (const cause of kept(run).filter(isValid)) {
    const { email, project } = cause.after.values;
    const rows = await loadRows(run, resource, (alias) => sql`${at(alias, "email")} = ${email}`);
    const expired = rows.filter(({ values }) => values.project === project);
    await store(
      run,
      resource,
      "delete",
      expired.map((before) => ({ before, after: null, cause })),
    );
  }
}

/** What is wrong with an assignment stands on the invitation's field for it. */
function passOn(draft: Draft, refused: Refusal): void {
  const problems = refused.problems.map(({ path: [key], message }) => {
    if (key === undefined || key === "role" || key === "person") return { path: ["roles"], message };
    return { path: ["from", "until", "project"].includes(String(key)) ? [key] : ["details", key], message };
  });
  if (refused.reason === "invalid") draft.problems.push(...problems);
  else draft.refusal ??= { ...refused, problems };
}

/** Revoking takes the rank that inviting does. */
async function delegate(run: Run<ShapeOf<"invitations">>): Promise<void> {
  const drafts = deleted(run);
  const projectPaths = await loadProjectPaths(
    run.db,
    drafts.flatMap(({ before }) => before.places),
  );
  for (const draft of drafts) {
    const { roles, project } = draft.before.values;
    for (const role of roles.flatMap((key) => run.access.policy.roles.get(key) ?? [])) {
      forbid(draft, whyNotAssign(run.access, role, projectPaths.get(project) ?? []));
    }
  }
}
