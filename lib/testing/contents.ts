import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";

/** Everything stored, to show that a refusal changed nothing. */
export async function contents(db: Database): Promise<Record<string, unknown>> {
  const tables = [
    "people",
    "projects",
    "assignments",
    "roles",
    "overrides",
    "shares",
    "types",
    "settings",
    "records",
    "audit",
  ];
  const dumps = tables.map((table) => `(select json_agg(t order by id) from ${table} t) as ${table}`);
  const [all = {}] = await db.execute(sql.raw(`select ${dumps.join(", ")}`));
  return all;
}
