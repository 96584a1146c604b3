import { sql } from "drizzle-orm";
import { parseValue } from "@/lib/model/resources/parse-value";
import { type Field, fieldOf, isEmpty, type Resource, type Value } from "@/lib/model/resources/resource";
import { valueText } from "@/lib/model/resources/value-text";
import type { Reader } from "@/lib/rows/load";
import { aliasOf, fromRows } from "@/lib/rows/tables";
import { countOf } from "./stored-rows";

export interface Fill {
  field: Field;
  value: Value;
}

/**
 * The new fields that have a default. Stored rows take it, or a condition on the field would miss them. A field that
 * only gains a default is not among them, since someone may have left it empty on purpose.
 */
export function fillsOf(before: Resource, after: Resource | undefined): Fill[] {
  if (!after || before.external || after.external) return [];
  return after.fields.flatMap((field) => {
    if (!field.added || fieldOf(before, field.key)) return [];
    const { value = null } = parseValue(field, field.default ?? null);
    return isEmpty(value) ? [] : [{ field, value }];
  });
}

/** A deleted record takes the defaults too, or it would be restored without them. */
export async function fillDeleted({ db }: Reader, before: Resource, after: Resource | undefined): Promise<void> {
  const fills = before.builtIn ? [] : fillsOf(before, after);
  if (fills.length === 0) return;
  const values = JSON.stringify(Object.fromEntries(fills.map(({ field, value }) => [field.key, value])));
  await db.execute(sql`update deleted_rows
    set stored = jsonb_set(stored::jsonb, '{added}', (stored::jsonb -> 'added') || ${values}::text::jsonb)::json
    where resource = ${before.key}`);
}

/** What each fill sets, such as "“Published” to “No” on 3 posts". */
export async function describeFills(reader: Reader, before: Resource, after: Resource | undefined): Promise<string[]> {
  const fills = fillsOf(before, after);
  if (fills.length === 0) return [];
  const [stored] = await reader.db.execute(sql`select count(*)::int as count ${fromRows(aliasOf(before))}`);
  if (!stored?.count) return [];
  const rows = countOf(Number(stored.count), before);
  const context = { titles: {}, timeZone: reader.access.policy.settings.timeZone };
  return fills.map(({ field, value }) => `“${field.label}” to “${valueText(field, value, context)}” on ${rows}`);
}
