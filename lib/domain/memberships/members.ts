import type { Terms } from "@/lib/domain/assignments/terms";
import { NIL } from "uuid";
import type { Access } from "@/lib/access/access";
import { may, mayPossibly } from "@/lib/access/decide";
import { hasEnded, isCurrent } from "@/lib/access/holdings";
import { mask, maskAll } from "@/lib/access/mask";
import { newRow } from "@/lib/access/new-row";
import { resourceOf } from "@/lib/access/policy";
import type { RowOf } from "@/lib/access/stored-row";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import { routes } from "@/lib/base/routes";
import { periodOf } from "@/lib/domain/assignments/as-shown";
import type { Period } from "@/lib/domain/assignments/crew";
import { refusal, type Refusal } from "@/lib/model/problems/refusal";
import { field } from "@/lib/model/resources/built-in";
import { isolate } from "@/lib/model/resources/isolate";
import { titleOf } from "@/lib/model/resources/title";
import { isId, textsOf } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { maskedColumn } from "@/lib/rows/filter";
import { findRow } from "@/lib/rows/get";
import { lastsPast } from "@/lib/rows/holdings";
import { listStored, type ListQuery, type Page } from "@/lib/rows/list";
import { loadByIds, withFacts } from "@/lib/rows/load";
import { titlesByName } from "@/lib/rows/offer";
import type { Outcome } from "@/lib/rows/write/change";
import { write, writeOne } from "@/lib/rows/write/write";
import type { Versioned } from "../assignments/change-assignment";
import { periodInWords } from "../assignments/days";
import { byField, DAY_HAS_PASSED, endsBeforeToday, valuesOfTerms, type RefusedTerms } from "../assignments/terms";
import { loadNaming } from "../groups/giving";

/** A person or a subgroup on a group's page. `id` and `version` are the membership's. */
export interface GroupMember extends Period {
  id: string;
  version: number;
  name: string;
  email?: string;
  /** Absent if the member is hidden. */
  href?: string;
  isGroup: boolean;
  when: string;
  values: { manager: boolean };
  editable: string[];
  mayTakeOut: boolean;
}

const TERMS = ["from", "until", "manager"];

/** One page of the people or the subgroups that are in a group now or later. The pages run from the newest. */
export async function listMembers(
  actor: Actor,
  group: string,
  kind: "person" | "subgroup",
  query: Pick<ListQuery, "q" | "cursor" | "limit">,
): Promise<Page<GroupMember> | Refusal> {
  const { access } = actor;
  const resource = resourceOf(access.policy, "_memberships");
  const filter = { group: { eq: group }, [kind]: { empty: false } };
  const page = await listStored(actor, resource, { ...query, filter, lookBack: true }, (alias) =>
    lastsPast(access.clock.now, maskedColumn(access, alias, field("until", "dateTime")).sql),
  );
  if (!page.ok) return page;
  const isGroup = kind === "subgroup";
  const target = resourceOf(access.policy, isGroup ? "_groups" : "people");
  const ids = page.items.flatMap(({ values }) => values[kind] ?? []);
  const members = new Map(maskAll(access, await loadByIds(actor, target, ids)).map((row) => [row.id, row]));
  const items = page.items.flatMap((stored): GroupMember[] => {
    const row = mask(access, stored);
    if (!row) return [];
    const [member, period] = [members.get(String(row[kind])), periodOf(access, row)];
    const terms = isGroup ? TERMS.filter((key) => key !== "manager") : TERMS;
    return [
      {
        ...period,
        id: row.id,
        version: row.version,
        name: member ? titleOf(target, member) : `${isGroup ? "A group that" : "Someone"} you cannot see`,
        email: textsOf(member?.email)[0],
        href: member && routes.row(target.key, member),
        isGroup,
        when: period.firstDay || period.lastDay ? periodInWords(period, access.clock.today) : "",
        values: { manager: row.manager === true },
        editable: terms.filter((key) => may(access, "edit", stored, key)),
        mayTakeOut: mayEndNow(access, stored) || may(access, "delete", stored),
      },
    ];
  });
  return { ...page, items: items.sort(compareBy(({ name }) => name)) };
}

/** The keys of the terms that the person may set on a new member. Null if they may add nobody to this group. */
export async function termsOfJoining(actor: Actor, group: string): Promise<string[] | null> {
  const resource = resourceOf(actor.access.policy, "_memberships");
  const blank = newRow(actor.access, resource, NIL, { group });
  await withFacts(actor, resource, [blank]);
  const maySet = (key: string): boolean => mayPossibly(actor.access, "create", blank, ["person", ...TERMS], key);
  return maySet("person") ? TERMS.filter(maySet) : null;
}

/** Adds all of these people and groups, each named by id or a person by e-mail, or none. */
export async function addMembers(
  actor: Actor,
  { group, members, ...terms }: Terms & { group: string; members: string[] },
): Promise<{ ok: true } | RefusedTerms> {
  const { policy, clock } = actor.access;
  if (endsBeforeToday(terms, clock)) return { ok: false, message: "", errors: { until: DAY_HAS_PASSED } };
  const naming = await loadNaming(actor, "_memberships", members);
  const values = valuesOfTerms(terms, policy.settings.timeZone);
  const { ok, outcomes } = await write(
    actor,
    members.map((name) => ({
      resource: "_memberships",
      action: "create",
      values: { ...values, group, ...naming(name) },
    })),
  );
  if (ok) return { ok };
  const refused = members.flatMap((name, index) => {
    const outcome = outcomes[index];
    return outcome && !outcome.ok ? { name, ...byField(outcome) } : [];
  });
  const titles = await titlesByName(
    actor,
    refused.map(({ name }) => ({ resource: naming(name).person ? "people" : "_groups", name })),
  );
  const reasons = [...groupBy(refused, ({ message }) => message)].flatMap(([message, some]) =>
    message ? `${listOf(some.map(({ name }) => isolate((isId(name) && titles[name]) || name)))}: ${message}` : [],
  );
  const errors = Object.fromEntries(refused.flatMap((each) => Object.entries(each.errors)));
  return { ok, message: ["Nobody was added.", ...reasons].join(" "), errors };
}

export async function changeMember(
  actor: Actor,
  { id, version, ...terms }: Terms & Versioned,
): Promise<{ ok: true } | RefusedTerms> {
  const values = valuesOfTerms(terms, actor.access.policy.settings.timeZone);
  const outcome = await writeOne(actor, { resource: "_memberships", action: "edit", row: id, version, values });
  return outcome.ok ? { ok: true } : byField(outcome);
}

/** A membership that has begun is given an end, which keeps it in the history of the group and of the person. */
export async function takeOut(
  actor: Actor,
  { id, version }: Versioned,
  options?: { dryRun: boolean },
): Promise<Outcome> {
  const { access } = actor;
  const row = await findRow(actor, "_memberships", id);
  if (!row || hasEnded(row.values, access.clock.now))
    return refusal("stale", "They are no longer in this group, so you changed nothing.");
  const change = mayEndNow(access, row)
    ? { action: "edit", values: { until: access.clock.now } }
    : { action: "delete" };
  return writeOne(actor, { resource: "_memberships", row: id, version, ...change }, options);
}

function mayEndNow(access: Access, row: RowOf<"_memberships">): boolean {
  return isCurrent(row.values, access.clock.now) && may(access, "edit", row, "until");
}
