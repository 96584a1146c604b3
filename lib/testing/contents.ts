import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { REFUSED, SIGN_IN } from "@/lib/model/resources/audit-actions";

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
    "invitations",
    "outbox",
    "files",
  ];
  const dumps = tables.map((table) => `(select json_agg(t order by id) from ${table} t) as ${table}`);
  // A refusal and a sign-in leave entries of their own.
  dumps.push(`(select json_agg(t order by id) from audit t
    where action not like '${REFUSED}%' and action <> '${SIGN_IN}') as audit`);
  // A refused request is still a use of its key.
  dumps.push("(select json_agg(to_jsonb(t) - 'last_used_at' order by id) from api_keys t) as api_keys");
  const [all = {}] = await db.execute(sql.raw(`select ${dumps.join(", ")}`));
  return all;
}
