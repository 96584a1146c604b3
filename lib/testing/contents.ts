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
  // A refused request is still a use of its key.
  dumps.push("(select json_agg(to_jsonb(t) - 'last_used_at' order by id) from api_keys t) as api_keys");
  const [all = {}] = await db.execute(sql.raw(`select ${dumps.join(", ")}`));
  return all;
}
