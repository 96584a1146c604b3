import type { PrivacyLevel } from "@/lib/model/resources/definitions";
import type { Field, Values } from "@/lib/model/resources/resource";

/** A form shows the one `privacy` value as a choice for each personal field. No field's own key has a colon. */
const PREFIX = "privacy:";

const LEVELS: Record<PrivacyLevel, string> = {
  all: "Everyone whom the roles allow",
  crew: "My crew",
  me: "Only me",
};

export function privacyChoice({ key, label }: Field, help?: string): Field {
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
export function withChoices<Given extends Values>(values: Given, personal: readonly Field[]): Given {
  const privacy = (values.privacy ?? {}) as Values;
  const choices = personal.filter(({ key }) => key in values).map(({ key }) => [PREFIX + key, privacy[key] ?? "all"]);
  return { ...values, ...Object.fromEntries(choices) };
}

/** What a form sent, with its choices folded into the stored `privacy`. */
export function withoutChoices(sent: Record<string, unknown>, stored: Values): Record<string, unknown> {
  const entries = Object.entries(sent);
  const choices = entries.flatMap(([key, level]) =>
    key.startsWith(PREFIX) ? [[key.slice(PREFIX.length), level]] : [],
  );
  const values = Object.fromEntries(entries.filter(([key]) => !key.startsWith(PREFIX)));
  if (choices.length === 0) return values;
  return { ...values, privacy: { ...(stored.privacy as Values | null), ...Object.fromEntries(choices) } };
}
