import { sql } from "drizzle-orm";
import { executePrepared, statementOf } from "@/db/prepared";
import { mayEver } from "@/lib/access/decide";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Field } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { arrayOf, asText } from "./condition-sql";
import { valueColumn } from "./filter";
import { aliasOf } from "./tables";

/** Works out the totals of some rows of one resource for this person, in one query. Only they may be shown the rows. */
export async function withTotals<Stored extends StoredRow>({ db, access }: Actor, rows: Stored[]): Promise<Stored[]> {
  const resource = rows[0]?.resource;
  const fields = resource?.fields.filter(({ key, total }) => total && mayEver(access, resource, "view", key)) ?? [];
  if (!resource || fields.length === 0) return rows;

  const columns = fields.map((field) => asText(valueColumn(access, aliasOf(resource), field)));
  const ids = rows.map(({ id }) => id);
  const query = sql`select t.id, to_json(array[${sql.join(columns, sql`, `)}]) as totals from unnest(${arrayOf(ids, "uuid")}) t (id)`;
  const found = await executePrepared<{ id: string; totals: (string | null)[] }>(db, statementOf(query));
  const byId = new Map(found.map(({ id, totals }) => [id, totals]));
  for (const row of rows)
    row.totals = Object.fromEntries(
      fields.map((field, index) => [field.key, valueOf(field, byId.get(row.id)?.[index])]),
    );
  return rows;
}

function valueOf({ type }: Field, text: string | null = null): Value {
  return text !== null && (type === "number" || type === "money") ? Number(text) : text;
}
