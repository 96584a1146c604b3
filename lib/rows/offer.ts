import { mayEver } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { fieldOf, placeField, type Resource } from "@/lib/resources/resource";
import { titleOf } from "@/lib/resources/title";
import { type RowName, titleKey, type Titles } from "@/lib/resources/value-words";
import type { Actor } from "./actor";
import { type Choice, type ChoicesQuery, listChoices } from "./choices";
import { findRows } from "./get";
import { listPlaces } from "./places";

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
  if (field === placeField(source)) {
    return {
      choices: await listPlaces(
        actor,
        source,
        query.q,
        typeof query.values?.id === "string" ? query.values.id : undefined,
      ),
    };
  }

  const isKnown = ["view", "create"].some((action) => mayEver(access, source, action, field.key));
  const mayCreate = isKnown && hasForm(target) && ["view", "create"].every((action) => mayEver(access, target, action));
  return { choices: await listChoices(actor, query), ...(mayCreate && { creatable: target.singular }) };
}

/** The other built-in resources hold structured data, and have editors of their own. */
export function hasForm({ builtIn, external, key }: Resource): boolean {
  return builtIn ? ["people", "projects", "assignments"].includes(key) : !external;
}

/** What to call the rows that these ids, keys and e-mails stand for. Missing and hidden ones look the same. */
export async function titlesByName(actor: Actor, wanted: readonly RowName[]): Promise<Titles> {
  const titles = new Map<string, string | null>(wanted.map((each) => [titleKey(each), null]));
  for (const resource of actor.access.policy.resources.values()) {
    if (resource.external) continue;
    const names = wanted.filter((each) => each.resource === resource.key).map(({ name }) => name);
    for (const [name, row] of await findRows(actor, resource, names)) {
      const visible = mask(actor.access, row);
      if (visible) titles.set(titleKey({ resource: resource.key, name }), titleOf(resource, visible));
    }
  }
  return Object.fromEntries(titles);
}
