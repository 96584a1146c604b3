import { sql } from "drizzle-orm";
import { type Access, isExempt } from "@/lib/access/access";
import { allowedFields } from "@/lib/access/decide";
import { whyNotChangeEmail, whyNotManage, whyNotOnSelf } from "@/lib/access/delegation/people";
import type { AccessQuery } from "@/lib/access/explain/finding";
import { revokeWaysIn } from "@/lib/accounts/session/revoke";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { loadColleagues } from "@/lib/rows/holdings";
import { columnsOf, tableOf } from "@/lib/rows/tables";
import { LEAVES } from "@/lib/rows/write/change";
import {
  changes,
  type DelegationCheck,
  deleted,
  existing,
  fault,
  forbid,
  type Hooks,
  kept,
  type Run,
} from "@/lib/rows/write/draft";
import { deleteNaming } from "@/lib/rows/write/owned";
import { followEmailChanges } from "./follow-email";
import { welcomeApproved } from "./registration/applicants";

export const peopleHooks: Hooks = {
  isSlow: (action) => action === "delete",
  check,
  delegate,
  foresee,
  beforeStore: endKeys,
  async afterStore(run) {
    await forgetCreators(run);
    await revokeWaysIn(run);
    await followEmailChanges(run);
    await welcomeApproved(run);
  },
};

/** Deactivating people revokes their keys, so that reactivating someone revives none. */
function endKeys(run: Run): Promise<void> {
  const leaving = existing(run).filter((draft) => draft.after && changes(draft, "active"));
  return deleteNaming(run, "api-keys", "person", new Map(leaving.map((draft) => [draft.before.id, draft])));
}

function check(run: Run): void {
  for (const draft of existing(run).filter(({ change }) => !change[LEAVES])) {
    const field = ["active", "email"].find((key) => draft.after && changes(draft, key));
    forbid(draft, whyNotOnSelf(run.access, draft.before.id, run.action, field), field);
  }
  for (const draft of kept(run).filter((each) => each.written.includes("privacy"))) {
    for (const key of Object.keys((draft.after.values.privacy ?? {}) as Values)) {
      if (!fieldOf(run.resource, key)?.personal) fault(draft, ["privacy", key], `There is no personal field “${key}”.`);
    }
  }
}

async function delegate(run: Run): Promise<void> {
  const colleagueOf = await loadColleagues(
    run,
    existing(run).map(({ before }) => before.id),
  );
  for (const draft of existing(run)) {
    const other = colleagueOf(draft.before.id);
    const onlyAddedFields = run.action === "edit" && draft.written.every((key) => fieldOf(run.resource, key)?.added);
    forbid(draft, whyNotManage(run.access, other, onlyAddedFields));
    if (draft.after && changes(draft, "email")) forbid(draft, whyNotChangeEmail(run.access, other), "email");
  }
}

/** An edit passes if it does for any one field. */
async function foresee(actor: Actor, { action, row, field }: AccessQuery): Promise<DelegationCheck | undefined> {
  if (!["edit", "delete", "reset-password", "sign-out"].includes(action)) return undefined;
  const other = (await loadColleagues(actor, [row.id]))(row.id);
  const onField = (access: Access, { key, added = false }: Field): string | undefined =>
    whyNotManage(access, other, added) ?? (key === "email" ? whyNotChangeEmail(access, other) : undefined);
  const whyNot: DelegationCheck = (access) => {
    if (action !== "edit") return whyNotManage(access, other);
    const named = field === undefined ? undefined : fieldOf(row.resource, field);
    const answers = (named ? [named] : allowedFields(access, action, row)).map((each) => onField(access, each));
    return answers.every(Boolean) ? answers[0] : undefined;
  };
  return (access) => whyNotOnSelf(access, row.id, action, field) ?? (isExempt(access) ? undefined : whyNot(access));
}

/** Who created a row is bookkeeping, so emptying it is neither a new version nor an audit entry. */
async function forgetCreators(run: Run): Promise<void> {
  const ids = deleted(run).map(({ before }) => before.id);
  if (ids.length === 0) return;
  const stored = [...run.access.policy.resources.values()].filter((resource) => !resource.external);
  for (const resource of new Map(stored.map((each) => [tableOf(each), each])).values()) {
    const { createdBy } = columnsOf(resource);
    if (createdBy)
      await run.db
        .update(tableOf(resource))
        .set({ createdBy: sql`null` })
        .where(isOneOf(createdBy, ids));
  }
}
