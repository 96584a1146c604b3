import { personId } from "@/lib/access/access";
import { type KeyScope, keyOf } from "@/lib/access/key-scope";
import type { Field, Values } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { type Usable, usableResources } from "./usable";

export interface Me {
  /** Their own row, as far as they may see it. */
  person: Values;
  key: KeyScope | null;
  resources: Record<string, { actions: string[]; fields: Record<keyof Usable["fields"], string[]> }>;
}

/** Null for a visitor. */
export async function describeMe(actor: Actor): Promise<Me | null> {
  const { access } = actor;
  const id = personId(access);
  if (!id) return null;
  const keys = (fields: Field[]): string[] => fields.map(({ key }) => key);
  return {
    person: (await getRow(actor, "people", id)) ?? { id },
    key: keyOf(access.identity) ?? null,
    resources: Object.fromEntries(
      usableResources(access).map(({ resource, actions, fields: { view, create, edit } }) => [
        resource.key,
        { actions, fields: { view: keys(view), create: keys(create), edit: keys(edit) } },
      ]),
    ),
  };
}
