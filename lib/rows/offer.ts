import { knowsField, mayEver } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { fieldOf, hasForm, placeField } from "@/lib/model/resources/resource";
import { type RowName, titleKey, type Titles } from "@/lib/model/resources/value-words";
import type { Actor } from "./actor";
import { type Choice, type ChoicesQuery, listChoices } from "./choices";
import { findRows } from "./get";
import { listPlaces } from "./places";
import { loadRowTitles } from "./row-titles";

export interface Offer {
  choices: Choice[];
  /** What one is called, if the person may create one. */
  creatable?: string;
}

/** What a picker shows. The field that places a row offers only the projects where one could be created. */
export async function offerFor(actor: Actor, query: ChoicesQuery): Promise<Offer> {
  const { access } = actor;
  const source = access.policy.resources.get(query.resource);
  const field = source && fieldOf(source, query.field);
  const target = access.policy.resources.get(field?.to ?? "");
  if (!source || !field || !target) return { choices: [] };
  const isPlace = field === placeField(source);
  const moved = typeof query.values?.id === "string" ? query.values.id : undefined;
  const choices = await (isPlace ? listPlaces(actor, source, query.q, moved) : listChoices(actor, query));

  const isOfUse = isPlace ? mayEver(access, source, "create") : knowsField(access, source, field);
  const mayCreate = isOfUse && hasForm(target) && ["view", "create"].every((action) => mayEver(access, target, action));
  return { choices, ...(mayCreate && { creatable: target.singular }) };
}

/** What to call the rows that these ids, keys and e-mails stand for. Missing and hidden ones look the same. */
export async function titlesByName(actor: Actor, wanted: readonly RowName[]): Promise<Titles> {
  const titles = new Map<string, string | null>(wanted.map((each) => [titleKey(each), null]));
  for (const resource of actor.access.policy.resources.values()) {
    if (resource.external) continue;
    const names = wanted.filter((each) => each.resource === resource.key).map(({ name }) => name);
    const visible = [...(await findRows(actor, resource, names))].flatMap(([name, stored]) => {
      const row = mask(actor.access, stored);
      return row ? [{ name, row }] : [];
    });
    const titleOf = await loadRowTitles(
      actor,
      resource,
      visible.map(({ row }) => row),
    );
    for (const { name, row } of visible) titles.set(titleKey({ resource: resource.key, name }), titleOf(row));
  }
  return Object.fromEntries(titles);
}
