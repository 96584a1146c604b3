import { sql } from "drizzle-orm";
import type { Database } from "./client";

const SETTINGS = {
  // Compiling a list's query takes many times longer than running it.
  jit: "off",
  // The default is for spinning disks, and prefers reading a whole table to an index.
  random_page_cost: "1.1",
};

/** Sets what nobody has set, for this user in this database. Unlike a connection's settings, that passes a pooler. */
export async function tunePlanner(tx: Database): Promise<void> {
  // Anyone may set their own defaults, but not while acting as a group that owns the tables.
  await tx.execute(sql`set local role none`);
  for (const [name, value] of Object.entries(SETTINGS)) {
    const [unset] = await tx.execute<{ statement: string }>(sql`
      select format('alter role session_user in database %I set %I = %L', current_database(), name, ${value}::text) as statement
      from pg_settings where name = ${name} and source = 'default'`);
    if (unset) await tx.execute(sql.raw(unset.statement));
  }
}
