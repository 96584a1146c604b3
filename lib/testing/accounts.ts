import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { contents } from "./contents";

/** As `contents`, with the passwords and sessions that signing in changes. */
export async function contentsWithAccounts(db: Database): Promise<Record<string, unknown>> {
  const dumps = ["accounts", "sessions"].map(
    (table) => `(select json_agg(t order by t::text) from ${table} t) as ${table}`,
  );
  const [all] = await db.execute(sql.raw(`select ${dumps.join(", ")}`));
  return { ...(await contents(db)), ...all };
}
