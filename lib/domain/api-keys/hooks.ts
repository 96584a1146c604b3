import { personId } from "@/lib/access/access";
import { whyNotManage } from "@/lib/access/delegation/people";
import { resourceOf } from "@/lib/access/policy";
import { textsOf } from "@/lib/model/resources/value";
import { suggest } from "@/lib/model/resources/words";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadColleagues } from "@/lib/rows/holdings";
import { loadRows } from "@/lib/rows/load";
import { idColumn } from "@/lib/rows/tables";
import { deleted, fault, forbid, type Hooks, kept, type Run } from "@/lib/rows/write/draft";

export const apiKeyHooks: Hooks = {
  async complete({ access, drafts }) {
    for (const { after, written } of drafts) {
      if (after && !written.includes("person")) after.values.person = personId(access);
    }
  },
  check,
  delegate,
};

async function check(run: Run): Promise<void> {
  const { identity, policy, clock } = run.access;
  const drafts = kept(run);
  const ids = drafts.flatMap(({ after }) => textsOf(after.values.person));
  // Locked, so that a deactivation meanwhile finds the new key and revokes it.
  const people = await loadRows(run, resourceOf(policy, "people"), (alias) => isAmong(idColumn(alias), ids), "share");
  for (const draft of drafts) {
    const { person, resources, expiresAt } = draft.after.values;
    // Administrators too: the audit log would credit the other person with all that the key does.
    if (identity.kind !== "operator" && person !== personId(run.access))
      forbid(draft, "You can make API keys only for yourself.", "person");
    if (!people.some(({ id, values }) => id === person && values.active))
      fault(draft, ["person"], "A deactivated person cannot have API keys.");
    if (expiresAt && expiresAt <= clock.now) fault(draft, ["expiresAt"], "Choose a time in the future.");
    for (const key of textsOf(resources).filter((each) => !policy.resources.has(each))) {
      const builtIn = [...policy.resources.values()].filter((each) => each.builtIn).map((each) => each.key);
      fault(draft, ["resources"], `There is no resource “${key}”.${suggest(key, builtIn)}`);
    }
  }
}

/** The decision compares ranks as they are now. This also counts the roles that someone is yet to hold. */
async function delegate(run: Run): Promise<void> {
  const drafts = deleted(run);
  const colleagueOf = await loadColleagues(
    run,
    drafts.flatMap(({ before }) => textsOf(before.values.person)),
  );
  for (const draft of drafts) forbid(draft, whyNotManage(run.access, colleagueOf(String(draft.before.values.person))));
}
