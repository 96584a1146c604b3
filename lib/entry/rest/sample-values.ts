import { NIL } from "uuid";
import { mayPossibly } from "@/lib/access/decide";
import { newRow } from "@/lib/access/new-row";
import { type Field, isList, placeField, type Value, type Values } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { listRows, MAX_LIMIT } from "@/lib/rows/list";
import { mustBeGiven } from "./openapi/schemas";
import type { Usable } from "./usable";

const DAY_MS = 24 * 60 * 60 * 1000;

/** A guess at the least that a new row needs. The write path says whether it is right. */
export async function sampleValues(actor: Actor, { resource, fields }: Usable, key: string): Promise<Values> {
  const { access } = actor;
  const open = fields.create.map((field) => field.key);
  const values: Values = {};
  const needed = fields.create.filter((field) => mustBeGiven(resource, field) || field.key === resource.title);
  for (const [position, field] of needed.entries()) {
    const page = field.to ? await listRows(actor, field.to, { limit: MAX_LIMIT }) : undefined;
    const target = (page?.ok ? page.items : []).find(
      ({ id }) =>
        field !== placeField(resource) ||
        mayPossibly(access, "create", newRow(access, resource, NIL, { [field.key]: id }), open),
    );
    const value = target ? (target.key ?? target.id) : sampleValue(field, position, access.clock.today, key);
    values[field.key] = isList(field) ? [value] : value;
  }
  return values;
}

/** Each field's date is later than the one before, as rules about a start and an end tend to ask. */
function sampleValue(field: Field, position: number, today: string, key: string): Value {
  const day = new Date(Date.parse(today) + (position + 1) * DAY_MS).toISOString().slice(0, 10);
  switch (field.type) {
    case "number":
    case "money":
      return Math.max(Number(field.min ?? -Infinity), Math.min(Number(field.max ?? Infinity), 10));
    case "boolean":
      return true;
    case "date":
      return day;
    case "dateTime":
      return `${day}T10:00:00Z`;
    case "choice":
    case "choices":
      return field.options?.[0]?.value ?? null;
    case "email":
      return `${key}@example.test`;
    case "phone":
      return "+1 555 0100";
    case "url":
      return "https://example.test";
    default:
      return "Example".slice(0, field.maxLength);
  }
}
