import { NIL } from "uuid";
import { holdsAnything } from "@/lib/access/decide";
import { managedFields } from "@/lib/access/delegation/managed-fields";
import { createForm, editForm, typeVersionOf } from "@/lib/access/describe-form";
import { newRow } from "@/lib/access/new-row";
import { resourceOf } from "@/lib/access/policy";
import { withFieldsNamed } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import type { FormDescription } from "@/lib/model/resources/form";
import { placeField, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "./actor";
import { findRow } from "./get";
import { loadColleagues } from "./holdings";
import { withFacts } from "./load";
import { presetProjectFields } from "./project-fields";
import type { Outcome } from "./write/change";

/** Null if the row is hidden, or the person may edit none of it. */
export async function getEditForm(actor: Actor, resource: Resource, name: string): Promise<FormDescription | null> {
  const row = await findRow(actor, resource.key, name);
  const form = row && editForm(actor.access, row);
  if (!row || !form || resource.key !== "people") return form;
  const colleague = (await loadColleagues(actor, [row.id]))(row.id);
  const fields = managedFields(actor.access, colleague, form.fields);
  return fields.length > 0 ? { ...form, fields } : null;
}

/** Null if the person could not create one there. `project` is the id of its project or parent. */
export async function getCreateForm(
  actor: Actor,
  resource: Resource,
  project: string | null = null,
): Promise<FormDescription | null> {
  return createForm(actor.access, await blankRow(actor, resource, project));
}

/** A row as this person would start it in a project, to ask what they could do there. */
export async function blankRow(actor: Actor, resource: Resource, project: string | null): Promise<StoredRow> {
  const place = placeField(resource);
  const row = newRow(actor.access, resource, NIL, place ? { [place.key]: project } : {});
  await withFacts(actor, resource, [row]);
  presetProjectFields(actor.access, row);
  return row;
}

/**
 * Tells a refused form what may have changed under it: the version of its type, and the fields of a newer row. That row
 * holds only the visible ones.
 */
export function withCurrentFields({ access }: Actor, resource: string, outcome: Outcome): Outcome {
  if (outcome.ok) return outcome;
  const { current, reason, problems } = outcome;
  // Where only other rows stand in the way, a newer form would be refused just the same.
  if (problems.length > 0 && problems.every(({ code }) => code === "limit" || code === "duplicate")) return outcome;
  if (reason === "invalid" || reason === "forbidden" || reason === "malformed") {
    const known = access.policy.resources.get(resource);
    const isKnown = known && holdsAnything(access, known);
    return isKnown ? { ...outcome, typeVersion: typeVersionOf(access.policy, resource) } : outcome;
  }
  if (!current) return outcome;
  const described = withFieldsNamed(access.policy, resourceOf(access.policy, resource), Object.keys(current));
  const visible = described.fields.filter(({ key }) => Object.hasOwn(current, key));
  return { ...outcome, fields: visible.map(({ choices, where, ...field }) => field) };
}
