import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { mask } from "@/lib/access/mask";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { inSentence, quantity } from "@/lib/model/resources/words";
import { loadRows, type Reader } from "@/lib/rows/load";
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
): AsyncGenerator<StoredRow[]> {
  for (let last = "00000000-0000-0000-0000-000000000000"; ;) {
    const page = await loadRows(reader, resource, (outer) => {
      const alias = aliasOf(resource, outer);
      const id = at(alias, "id");
      return sql`${at(outer, "id")} in (select ${id} ${fromRows(alias)} and ${where(alias)}
        and ${id} > ${last}::text::uuid order by ${id} limit ${PAGE})`;
    });
    yield page.sort((a, b) => (a.id < b.id ? -1 : 1));
    if (page.length < PAGE) return;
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
