import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { hashPassword } from "./password-hash";

/** For throwaway workspaces only: gives everyone who has no password this one, at the cost of a single hash. */
export async function shareOnePassword(db: Database, password: string): Promise<void> {
  await db.execute(sql`
    insert into accounts (person, password_hash) select id, ${await hashPassword(password)} from people
    on conflict (person) do update set password_hash = coalesce(accounts.password_hash, excluded.password_hash)`);
}
