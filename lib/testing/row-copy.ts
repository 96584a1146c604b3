import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";

type Table = { name: string; columns: string };

/** Gives the SQL that puts every table's rows back as they are now, in one transaction. */
export async function copyRows(db: Database): Promise<string> {
  const tables = await db.execute<Table>(sql`
    select c.oid::regclass::text as name, string_agg(quote_ident(attname), ', ' order by attnum) as columns
    from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
    where relkind = 'r' and relnamespace = 'public'::regnamespace group by c.oid`);
  const literals = tables.map(({ name }) => `(select quote_literal(array_agg(${name}.*)) from ${name}) as ${name}`);
  const [rows = {}] = await db.execute<Record<string, string | null>>(sql.raw(`select ${literals.join(", ")}`));

  const refill = ({ name, columns }: Table): string[] => [
    `delete from ${name}`,
    ...(rows[name] ? [`insert into ${name} (${columns}) select ${columns} from unnest(${rows[name]}::${name}[])`] : []),
  ];
  return [
    // A replica checks no foreign keys, so the tables may come in any order.
    "set local session_replication_role = replica",
    // If a request left over from the last test deadlocks with this, it is the one to give way.
    "set local deadlock_timeout = '1min'",
    `lock table ${tables.map(({ name }) => name).join(", ")} in exclusive mode`,
    ...tables.flatMap(refill),
  ].join(";\n");
}
