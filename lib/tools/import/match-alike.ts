import { sql } from "drizzle-orm";
import { mayEver } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { newRow } from "@/lib/access/new-row";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { type Field, isText, placeField, type Value } from "@/lib/model/resources/resource";
import { isStorable } from "@/lib/model/resources/value-schema";
import { inSentence } from "@/lib/model/resources/words";
import { isAmong } from "@/lib/rows/condition-sql";
import { accessFilter } from "@/lib/rows/filter";
import { loadByIds } from "@/lib/rows/load";
import { aliasOf, columnOf, fromRows, idColumn } from "@/lib/rows/tables";
import { type Entry, isOpen, valueOf, type Work } from "./entry";
import { handleOf } from "./match-rows";

/**
 * A row with neither id nor key matches a stored row that equals it in every column, so that importing a file again
 * adds nothing. Each stored row is matched once, since two equal expenses are still two.
 */
export async function matchAlike(work: Work): Promise<void> {
  const { resource, access } = work;
  const open = work.entries.filter((entry) => isOpen(entry) && !entry.seen && !handleOf(entry, "key"));
  if (open.length === 0) return;
  work.notes.add(
    `Rows with no id or key are added as new ${inSentence(resource.label)}, unless one with the same values is there.`,
  );

  const place = placeField(resource);
  const compared = work.columns
    .map(({ field }) => field)
    .filter((field) => !field.carried && field.write !== "never" && mayEver(access, resource, "view", field.key));
  const fields = [...new Set([...compared, ...(place ? [place] : [])])];
  const initial = newRow(access, resource, "", place && work.project ? { [place.key]: work.project } : {}).values;
  const wanted = (entry: Entry, { key }: Field): Value => valueOf(entry, key) ?? initial[key] ?? null;

  const taken = new Set(work.entries.map(({ seen }) => seen?.id));
  const ids = (await candidates(work, fields, open, wanted)).filter((id) => !taken.has(id));
  const rows = await inBatches(ids, async (some) =>
    (await loadByIds(work, resource, some)).flatMap((stored) => {
      const row = mask(access, stored);
      return row ? [{ row, print: JSON.stringify(fields.map(({ key }) => row[key] ?? null)) }] : [];
    }),
  );
  const alike = groupBy(rows, ({ print }) => print);
  await mapPaced(open, (entry) => {
    if (fields.some(({ key }) => entry.readings[key]?.problem)) return;
    entry.seen = alike.get(JSON.stringify(fields.map((field) => wanted(entry, field))))?.pop()?.row;
  });
}

/** The visible rows that agree with some entry on one text, where there is a text that every entry has. */
async function candidates(
  { db, access, resource }: Work,
  fields: readonly Field[],
  entries: readonly Entry[],
  wanted: (entry: Entry, field: Field) => Value,
): Promise<string[]> {
  const alias = aliasOf(resource);
  const narrowing = fields
    .filter((field) => isText(field) || ["reference", "date", "choice"].includes(field.type))
    .filter((field) => entries.every((entry) => wanted(entry, field) !== null))
    .slice(0, 3)
    .map((field) => {
      const values = new Set(entries.map((entry) => wanted(entry, field)).filter(isStorable));
      return isAmong(columnOf(alias, field, access.clock), values);
    });
  const where = sql.join([accessFilter(access, alias), ...narrowing], sql` and `);
  const rows = await db.execute<{ id: string }>(sql`select ${idColumn(alias).sql} ${fromRows(alias)} and ${where}`);
  return rows.map(({ id }) => id);
}
