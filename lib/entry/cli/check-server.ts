import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { Failure } from "@/lib/base/failure";

const OLDEST_POSTGRES = 15;

type Server = { version: number; encoding: string; isolation: string; schema: string | null };

/** Throws unless Stagedoor can work with this PostgreSQL. */
export async function checkServer(db: Database): Promise<void> {
  const [server] = await db.execute<Server>(sql`
      select current_setting('server_version_num')::int as version, current_setting('server_encoding') as encoding,
        current_setting('default_transaction_isolation') as isolation, current_schema() as schema`);
  if (server) refuseUnfit(server);
}

export function refuseUnfit({ version, encoding, isolation, schema }: Server): void {
  const major = Math.floor(version / 10_000);
  if (major < OLDEST_POSTGRES) {
    throw new Failure(
      `DATABASE_URL names PostgreSQL ${major}, and Stagedoor needs ${OLDEST_POSTGRES} or later. ` +
        "Upgrade it, or unset DATABASE_URL to use the embedded database.",
    );
  }
  if (encoding !== "UTF8") {
    throw new Failure(`The database in DATABASE_URL is encoded in ${encoding}. Create one with ENCODING 'UTF8'.`);
  }
  // A write that has waited for a lock must see what was committed meanwhile.
  if (isolation !== "read committed") {
    throw new Failure(
      `The database in DATABASE_URL has default_transaction_isolation set to ${isolation}. ` +
        "Set it to read committed for this user.",
    );
  }
  // The migrations name it.
  if (schema !== "public") {
    throw new Failure(
      `Stagedoor keeps its tables in the schema public, and the user in DATABASE_URL would put them in ${schema ?? "none"}. ` +
        "Let that user use public, and put it first in their search_path.",
    );
  }
}
