import { sql } from "drizzle-orm";
import type { Database } from "./client";

const SETTINGS = {
  // Compiling a list's query takes many times longer than running it.
  jit: "off",
  // The default is for spinning disks, and prefers reading a whole table to an index.
  random_page_cost: "1.1",
};

/** Sets what nobody has set, for this user in this database. Unlike a connection's settings, that passes a pooler. */
export async function tunePlanner(db: Database): Promise<void> {
  for (const [name, value] of Object.entries(SETTINGS)) {
    const [unset] = await db.execute<{ statement: string }>(sql`
      select format('alter role session_user in database %I set %I = %L', current_database(), name, ${value}::text) as statement
      from pg_settings where name = ${name} and source = 'default'`);
    if (unset) await db.execute(sql.raw(unset.statement));
  }
}
