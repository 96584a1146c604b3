import { mayEver } from "@/lib/access/decide";
import type { FormDescription } from "@/lib/model/resources/form";
import { placeField, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Values } from "@/lib/model/resources/value";
import type { Titles } from "@/lib/model/resources/value-words";
import type { Actor } from "./actor";
import { getCreateForm } from "./form";
import { getRow } from "./get";
import { listPlaces } from "./places";
import { registryOf } from "./registry";
import { titlesOf } from "./titles";

export interface NewForm {
  form: FormDescription;
  /** The key of the form's first field, if that asks for the project. The other fields follow the choice. */
  place?: string;
  titles: Titles;
  /** Values that are settled already, so that the form does not ask for them. */
  given?: Values;
  /** Values that the form starts with, and that can still be changed. */
  suggested?: Values;
}

/** The form for a new row, in the named project or in one still to be chosen. Null if the person could create none. */
export async function getNewForm(actor: Actor, resource: Resource, projectName?: string): Promise<NewForm | null> {
  if (!mayEver(actor.access, resource, "create")) return null;
  const place = placeField(resource);
  const [unplaced, places] = await Promise.all([
    place?.required ? null : getCreateForm(actor, resource),
    listPlaces(actor, resource),
  ]);
  if (!place || (!projectName && places.length === 0)) return unplaced && titled(actor, unplaced);

  const only = !unplaced && places.length === 1 ? places[0]?.value : undefined;
  const project = projectName ? (await getRow(actor, "projects", projectName))?.id : only;
  const placed = project ? await getCreateForm(actor, resource, project) : unplaced;
  if (projectName && !(project && placed)) return null;

  const empty = { resource: resource.key, singular: resource.singular, fields: [], rules: [] };
  const form = placed ?? { ...empty, values: { [place.key]: null } };
  const help =
    unplaced && resource.key === "projects" ? "Leave empty if it is not part of another project." : place.help;
  const fields = [{ ...place, help, required: !unplaced }, ...form.fields];
  return { ...(await titled(actor, { ...form, fields })), place: place.key };
}

async function titled(actor: Actor, form: FormDescription): Promise<NewForm> {
  const fitForm = registryOf(actor.db).get(form.resource)?.fitForm;
  const fitted = (await fitForm?.(actor, form.fields, textsOf(form.values.project)[0] ?? null)) ?? form.fields;
  // Nobody starts a project in order to put it away.
  const fields = fitted.filter(({ key }) => form.resource !== "projects" || key !== "archived");
  return { form: { ...form, fields }, titles: await titlesOf(actor, form.fields, [form.values]) };
}
