import { isDeepStrictEqual } from "node:util";
import { sql } from "drizzle-orm";
import { mayEver } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { newRow } from "@/lib/access/new-row";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { canonicalEmail } from "@/lib/model/resources/email";
import { type Field, isText, placeField } from "@/lib/model/resources/resource";
import type { Row, Value } from "@/lib/model/resources/value";
import { isStorable } from "@/lib/model/resources/value-schema";
import { listOf } from "@/lib/model/resources/words";
import { isAmong } from "@/lib/rows/condition-sql";
import { accessFilter } from "@/lib/rows/filter";
import { findRows } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import { aliasOf, columnOf, fromRows, idColumn } from "@/lib/rows/tables";
import { type Entry, hasColumn, isOpen, valueOf, type Work } from "./entry";
import { textOf } from "./table";

/** The fields that say which row is meant, in the order in which they count. */
export function handleFields(work: Work): string[] {
  return ["id", "key", ...(work.resource.key === "people" ? ["email"] : [])].filter((key) => hasColumn(work, key));
}

export function handleOf(entry: Entry, key: string): string | undefined {
  const value = valueOf(entry, key);
  if (typeof value !== "string") return undefined;
  return key === "id" ? value.toLowerCase() : value;
}

export function isFoundById(entry: Entry): boolean {
  return entry.seen !== undefined && entry.seen.id === handleOf(entry, "id");
}

/** Finds the stored rows that entries name by id, key or e-mail. A hidden row is not found. */
export async function matchByHandle(work: Work): Promise<void> {
  for (const key of handleFields(work)) {
    const open = work.entries.filter((entry) => !entry.seen && handleOf(entry, key) !== undefined);
    const nameOf = (entry: Entry): string => (key === "email" ? typedEmail(work, entry) : (handleOf(entry, key) ?? ""));
    const wanted = await mapPaced(open, nameOf);
    const found = new Map(
      await inBatches(wanted, async (names) =>
        [...(await findRows(work, work.resource, names))]
          .filter(([name, row]) =>
            key === "email"
              ? canonicalEmail(String(row.values.email)) === canonicalEmail(name)
              : row.values[key] === name,
          )
          .map(([name, row]): [string, Row | undefined] => [name, mask(work.access, row) ?? undefined]),
      ),
    );
    await mapPaced(open, (entry, index) => (entry.seen = found.get(wanted[index] ?? "")));
  }
}

/** The cell's own spelling, which tells apart two stored people who have one address. */
function typedEmail({ columns }: Work, entry: Entry): string {
  const text = textOf(columns.find(({ field }) => field.key === "email")?.cells[entry.index]);
  const email = handleOf(entry, "email") ?? "";
  return canonicalEmail(text) === email ? text : email;
}

/** A row that stands twice counts once if both say the same. Otherwise the later one is refused. */
export async function setRepeatsAside(work: Work): Promise<void> {
  const keys = handleFields(work);
  const firsts = new Map<string, Entry>();
  await mapPaced(work.entries.filter(isOpen), (entry) => {
    const names = entry.seen
      ? [`id ${entry.seen.id}`]
      : keys.flatMap((key) => (handleOf(entry, key) === undefined ? [] : `${key} ${handleOf(entry, key)}`));
    const first = names.map((name) => firsts.get(name)).find(Boolean);
    if (first) setAside(work, entry, first);
    else for (const name of names) firsts.set(name, entry);
  });
}

export function setAside({ resource }: Work, entry: Entry, first: Entry): void {
  if (isDeepStrictEqual(entry.readings, first.readings)) entry.repeats = first.line;
  else
    entry.reasons.push(
      `Line ${first.line} has the same ${resource.singular} with other values. Keep only one of the two.`,
    );
}

/**
 * A row with neither id nor key matches a stored row that equals it in every column, so that importing a file again
 * adds nothing. Each stored row is matched once, since two equal expenses are still two.
 */
export async function matchAlike(work: Work, entries: readonly Entry[]): Promise<void> {
  const { resource, access } = work;
  const open = entries.filter((entry) => isOpen(entry) && !entry.seen && !handleOf(entry, "key"));
  if (open.length === 0) return;
  work.notes.add(
    `A row with no ${listOf(["id", "key", ...work.matchBy.map(({ label }) => label)], "disjunction")} is added as a new ${resource.singular}, unless an identical one exists.`,
  );

  const place = placeField(resource);
  const compared = work.columns
    .map(({ field }) => field)
    .filter((field) => !field.carried && field.write !== "never" && mayEver(access, resource, "view", field.key));
  const fields = [...new Set([...compared, ...(place ? [place] : [])])];
  const initial = newRow(access, resource, "", place && work.project ? { [place.key]: work.project } : {}).values;
  const wanted = (entry: Entry, { key }: Field): Value => valueOf(entry, key) ?? initial[key] ?? null;

  // A row that lacks another project's field equals an entry that leaves its cell empty.
  const held = (row: Row, { key, project }: Field): Value =>
    (project && !(key in row) ? initial[key] : row[key]) ?? null;
  const taken = new Set(work.entries.map(({ seen }) => seen?.id));
  const ids = (await candidates(work, fields, open, wanted)).filter((id) => !taken.has(id));
  const rows = await inBatches(ids, async (some) =>
    (await loadByIds(work, resource, some)).flatMap((stored) => {
      const row = mask(access, stored);
      return row ? [{ row, print: JSON.stringify(fields.map((field) => held(row, field))) }] : [];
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
    .filter((field) => !field.project && entries.every((entry) => wanted(entry, field) !== null))
    .slice(0, 3)
    .map((field) => {
      const values = new Set(entries.map((entry) => wanted(entry, field)).filter(isStorable));
      return isAmong(columnOf(alias, field, access.clock), values);
    });
  const where = sql.join([accessFilter(access, alias), ...narrowing], sql` and `);
  const rows = await db.execute<{ id: string }>(sql`select ${idColumn(alias).sql} ${fromRows(alias)} and ${where}`);
  return rows.map(({ id }) => id);
}
