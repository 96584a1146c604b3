import type { Access } from "@/lib/access/access";
import { may, mayEver, passes } from "@/lib/access/decide";
import { whereOffered } from "@/lib/access/effects";
import { mask } from "@/lib/access/mask";
import type { StoredRow } from "@/lib/access/stored-row";
import type { FormDescription } from "@/lib/model/resources/form";
import { effectOf, fieldOf, type ActionEffect, type Resource } from "@/lib/model/resources/resource";
import { isEmpty, isRef } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { actionLabel, listOf } from "@/lib/model/resources/words";
import type { Actor } from "./actor";
import { findRow } from "./get";

/** An action with an effect, as its button shows it. */
export interface OfferedAction {
  key: string;
  label: string;
  /** It takes values, so its button opens a form. */
  hasForm: boolean;
  /** What it does, in a sentence. */
  explanation: string;
  /** Said once it has been done, where the resource has words of its own. */
  done?: string;
}

/** The actions with effects that this person could take on some row, or with `row`, on that one as it is now. */
export function offeredActions(access: Access, resource: Resource, row?: StoredRow): OfferedAction[] {
  return Object.entries(resource.effects ?? {})
    .filter(([key]) => (row ? isOffered(access, row, key) : whereOffered(access, resource, key) !== false))
    .map(([key, effect]) => {
      const words = resource.pages?.effects?.[key];
      return {
        key,
        label: actionLabel(key),
        hasForm: effect.takes !== undefined,
        explanation: words?.explanation ?? effectInWords(access, resource, effect, row),
        done: words?.done,
      };
    });
}

export function isOffered(access: Access, row: StoredRow, action: string): boolean {
  return passes(whereOffered(access, row.resource, action), row, access.clock);
}

/** It names only the fields that the person sees. */
function effectInWords(access: Access, resource: Resource, { set }: ActionEffect, row?: StoredRow): string {
  const context = { titles: {}, timeZone: access.policy.settings.timeZone };
  const labels = new Map<string, string[]>();
  for (const [key, preset] of Object.entries(set)) {
    const field = fieldOf(resource, key);
    if (!field || !(row ? may(access, "view", row, key) : mayEver(access, resource, "view", key))) continue;
    const how = isEmpty(preset) ? "clears" : isRef(preset) || field.to ? "fills in" : "sets";
    const value = how === "sets" ? ` to ${valueText(field, preset, context)}` : "";
    labels.set(how, [...(labels.get(how) ?? []), `“${field.label}”${value}`]);
  }
  const changes = [...labels].map(([how, some]) => `${how} ${listOf(some)}`);
  return changes.length > 0 ? `This ${listOf(changes)}.` : "This changes nothing that you can see.";
}

/** The form for the values that an action takes. Null if it is not offered on this row. */
export async function getActionForm(
  actor: Actor,
  resource: string,
  name: string,
  action: string,
): Promise<FormDescription | null> {
  const row = await findRow(actor, resource, name);
  const takes = row && effectOf(row.resource, action)?.takes;
  const values = row && mask(actor.access, row);
  if (!row || !takes || !values || !isOffered(actor.access, row, action)) return null;
  return {
    resource,
    singular: row.resource.singular,
    row: { id: values.id, version: values.version },
    fields: takes.flatMap((key) => fieldOf(row.resource, key) ?? []).map(({ choices, ...field }) => field),
    values,
    rules: [],
  };
}
