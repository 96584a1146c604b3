import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { mask } from "@/lib/access/mask";
import type { StoredRow } from "@/lib/access/stored-row";
import { parseValue } from "@/lib/model/resources/parse-value";
import { type Field, fieldOf, type Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { isEmpty, type Value } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { inSentence, quantity } from "@/lib/model/resources/words";
import { loadRows, type Lock } from "@/lib/rows/load";
import type { Reader } from "@/lib/rows/select";
import { type Alias, aliasOf, at, fromRows } from "@/lib/rows/tables";

const PAGE = 5000;
const MAX_NAMED = 20;

/** Rows that a change of a type concerns. All are counted, and the first that the person may see are named. */
export interface Concerned {
  count: number;
  rows: { id: string; title: string }[];
}

/** Every row of a resource that passes `where`, a page at a time. */
export async function* pagesOf(
  reader: Reader,
  resource: Resource,
  where: (alias: Alias) => SQL = () => sql`true`,
  lock?: Lock,
): AsyncGenerator<StoredRow[]> {
  for (let last = "00000000-0000-0000-0000-000000000000"; ;) {
    const page = await loadRows(
      reader,
      resource,
      (outer) => {
        const alias = aliasOf(resource, outer);
        const id = at(alias, "id");
        return sql`${at(outer, "id")} in (select ${id} ${fromRows(alias)} and ${where(alias)}
        and ${id} > ${last}::text::uuid order by ${id} limit ${PAGE})`;
      },
      lock,
    );
    yield page.sort((a, b) => (a.id < b.id ? -1 : 1));
    // A row that was deleted while this waited for its lock leaves a page short.
    if (page.length < (lock ? 1 : PAGE)) return;
    last = page.at(-1)?.id ?? last;
  }
}

/** Naming a row says something about these fields of it, so they must be visible too. */
export function concern(concerned: Concerned, access: Access, row: StoredRow, fields: readonly string[]): void {
  concerned.count++;
  const shown = concerned.rows.length < MAX_NAMED ? mask(access, row) : null;
  if (shown && fields.every((key) => key in shown))
    concerned.rows.push({ id: row.id, title: titleOf(row.resource, shown) });
}

export function countOf(count: number, resource: Resource): string {
  return quantity(count, resource.singular, inSentence(resource.label));
}

export function noRows(): Concerned {
  return { count: 0, rows: [] };
}

/**
 * The defaults of the new fields. Stored rows take it, or a condition on the field would miss them. A field that
 * only gains a default is not among them, since someone may have left it empty on purpose.
 */
export function fillsOf(before: Resource, after: Resource | undefined): [Field, Value][] {
  if (!after || before.external || after.external) return [];
  return after.fields.flatMap((field): [Field, Value][] => {
    if (!field.added || fieldOf(before, field.key)) return [];
    const { value = null } = parseValue(field, field.default ?? null);
    return isEmpty(value) ? [] : [[field, value]];
  });
}

/** A deleted record takes the defaults too, or it would be restored without them. */
export async function fillDeleted({ db }: Reader, before: Resource, after: Resource | undefined): Promise<void> {
  const fills = before.builtIn ? [] : fillsOf(before, after);
  if (fills.length === 0) return;
  const values = JSON.stringify(Object.fromEntries(fills.map(([field, value]) => [field.key, value])));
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
  return fills.map(([field, value]) => `“${field.label}” to “${valueText(field, value, context)}” on ${rows}`);
}
