import { personId } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { type Policy, resourceOf } from "@/lib/access/policy";
import { roleAllows } from "@/lib/access/role-grants";
import type { PrivacyLevel } from "@/lib/model/resources/definitions";
import type { FormDescription } from "@/lib/model/resources/form";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Titles } from "@/lib/model/resources/value-words";
import { actAs, type Actor } from "@/lib/rows/actor";
import { type Detail, loadDetail } from "@/lib/rows/detail";
import { getEditForm, withCurrentFields } from "@/lib/rows/form";
import { getRow } from "@/lib/rows/get";
import type { Change, Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";

const MAY_BE_PUBLIC = "The roles can also allow visitors who are not signed in.";

/** A person's own row, as their Account page shows it. */
export interface Profile {
  detail: Detail;
  /** Absent if they may change nothing. */
  form?: FormDescription;
  titles: Titles;
  /** The names of the roles that no privacy choice binds. Absent if the form holds no such choice. */
  unbound?: string[];
}

/** Null if the person may not see their own row. */
export async function loadProfile(actor: Actor): Promise<Profile | null> {
  const { policy } = actor.access;
  const people = resourceOf(policy, "people");
  const id = personId(actor.access) ?? "";
  const [detail, form, visitor] = await Promise.all([
    loadDetail(actor, "people", id),
    getEditForm(actor, people, id),
    actAs(actor.db, { kind: "visitor" }),
  ]);
  if (!detail) return null;

  const editable = form?.fields ?? [];
  const personal = editable.some(({ key }) => key === "privacy") ? detail.fields.filter((field) => field.personal) : [];
  const choiceOf = (field: Field): Field =>
    privacyChoice(field, mayEver(visitor.access, people, "view", field.key) ? MAY_BE_PUBLIC : undefined);
  const fields = people.fields.flatMap(({ key }) => [
    ...editable.filter((field) => field.key === key && field.type !== "data"),
    ...personal.filter((field) => field.key === key).map(choiceOf),
  ]);
  return {
    detail,
    form: form && fields.length > 0 ? { ...form, fields, values: withChoices(form.values, personal) } : undefined,
    titles: detail.display.titles,
    unbound: personal.length > 0 ? rolesSeeingPrivate(policy) : undefined,
  };
}

/** Saves the profile's form. The rows in its answer are in that form's terms. */
export async function saveProfile(actor: Actor, sent: Pick<Change, "values" | "version">): Promise<Outcome> {
  const row = personId(actor.access) ?? "";
  const stored = await getRow(actor, "people", row);
  const [version, values] = [sent.version ?? stored?.version, withoutChoices(sent.values ?? {}, stored ?? {})];
  const outcome = await writeOne(actor, { resource: "people", action: "edit", row, version, values });
  const personal = resourceOf(actor.access.policy, "people").fields.filter((field) => field.personal);
  if (outcome.ok) return { ...outcome, row: outcome.row && withChoices(outcome.row, personal) };
  const current = outcome.current && withChoices(outcome.current, personal);
  return withCurrentFields(actor, "people", { ...outcome, current });
}

function rolesSeeingPrivate(policy: Policy): string[] {
  const question = { resource: resourceOf(policy, "people"), action: "view-private" };
  return [...policy.roles.values()]
    .filter((role) => roleAllows(policy, role, question).length > 0)
    .map(({ name }) => name);
}

/** A form shows the one `privacy` value as a choice for each personal field. No field's own key has a colon. */
const PREFIX = "privacy:";

const LEVELS: Record<PrivacyLevel, string> = {
  all: "Everyone whom the roles allow",
  crew: "My crew",
  me: "Only me",
};

function privacyChoice({ key, label }: Field, help?: string): Field {
  return {
    key: PREFIX + key,
    label: `Who sees “${label}”`,
    type: "choice",
    required: true,
    default: "all",
    options: Object.entries(LEVELS).map(([value, words]) => ({ value, label: words })),
    help,
  };
}

/** A person's values, with their choice for each of these fields that they have. */
function withChoices<Given extends Values>(values: Given, personal: readonly Field[]): Given {
  const privacy = (values.privacy ?? {}) as Values;
  const choices = personal.filter(({ key }) => key in values).map(({ key }) => [PREFIX + key, privacy[key] ?? "all"]);
  return { ...values, ...Object.fromEntries(choices) };
}

/** What a form sent, with its choices folded into the stored `privacy`. */
function withoutChoices(sent: Record<string, unknown>, stored: Values): Record<string, unknown> {
  const entries = Object.entries(sent);
  const choices = entries.flatMap(([key, level]) =>
    key.startsWith(PREFIX) ? [[key.slice(PREFIX.length), level]] : [],
  );
  const values = Object.fromEntries(entries.filter(([key]) => !key.startsWith(PREFIX)));
  if (choices.length === 0) return values;
  return { ...values, privacy: { ...(stored.privacy as Values | null), ...Object.fromEntries(choices) } };
}
