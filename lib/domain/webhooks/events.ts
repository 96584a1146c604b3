import type { Policy } from "@/lib/access/policy";
import { CHANGING, REFUSED } from "@/lib/model/resources/audit-actions";
import type { Option } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";
import { capitalize, inSentence } from "@/lib/model/resources/words";

export const TEST_TYPE = "webhook.test";

export const ACTION_OPTIONS: Option[] = [
  { value: "create", label: "Added" },
  { value: "edit", label: "Changed" },
  { value: "delete", label: "Deleted" },
  { value: "account", label: "Sign-ins and accounts" },
  { value: "refused", label: "Refused attempts" },
  { value: "other", label: "Other actions" },
];

interface Wanted {
  resources: string[] | null;
  actions: string[] | null;
}

/** It reads the masked entry, so that a filter cannot give away a hidden field. */
export function isWanted({ resources, actions }: Wanted, { resource, action }: Row): boolean {
  if (resources && !resources.includes(String(resource))) return false;
  return !actions || (typeof action === "string" && actions.includes(optionOf(action)));
}

function optionOf(action: string): string {
  if (CHANGING.includes(action)) return action;
  if (action.startsWith(REFUSED)) return "refused";
  return /^(session|account):/.test(action) ? "account" : "other";
}

/** The message's `type`, such as `people.edit`, from a masked entry. */
export function typeOf({ resource, action }: Row): string {
  return resource && action ? `${resource}.${action}`.replaceAll(":", ".") : "audit.entry";
}

/** What a delivery is listed as, such as "Person changed". It names no row, since the list is not masked again. */
export function eventInWords(policy: Policy, { resource, action }: Row): string {
  const about = capitalize(policy.resources.get(String(resource))?.singular ?? "entry");
  if (typeof action !== "string") return about;
  const done = CHANGING.includes(action) && ACTION_OPTIONS.find(({ value }) => value === action)?.label;
  if (done) return `${about} ${inSentence(done)}`;
  return `${about}: ${action.replace(/^(session|account):/, "").replace(/[-_:]+/g, " ")}`;
}
