import { writeFile } from "node:fs/promises";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { migrationsFolder } from "@/lib/entry/cli/release";
import { backUp, type Source } from "@/lib/tools/backup/back-up";
import { LEFT_OUT } from "@/lib/tools/backup/format";
import { presentTables, quotedList } from "@/lib/tools/backup/tables";
import { type TestDatabase, testDatabase } from "./database";
import { testFolder } from "./folder";

export const HERE = { migrationsFolder: migrationsFolder(), release: "1.2.3", twoStepKey: "a key" };

/** The name of a file that holds a backup of this database. */
export async function backupOf(db: Database, source: Partial<Source> = {}): Promise<string> {
  const file = `${await testFolder()}/studio.backup`;
  await backUp(db, { ...HERE, ...source }, (bytes) => writeFile(file, bytes));
  return file;
}

/** As `createdb` leaves it. */
export async function databaseWithoutTables(): Promise<TestDatabase> {
  const database = await testDatabase();
  await database.db.execute(sql`drop schema public cascade`);
  await database.db.execute(sql`create schema public`);
  return database;
}

/** Every row of every table that a backup carries, with every index and constraint. It does not use COPY. */
export async function everything(db: Database): Promise<Record<string, unknown>> {
  const tables = (await presentTables(db)).filter((name) => !LEFT_OUT.includes(name));
  const parts = [
    sql`(select json_agg(indexdef order by indexname) from pg_indexes where schemaname = 'public') as " indexes"`,
    sql`(select json_agg(pg_get_constraintdef(oid) order by conname) from pg_constraint
      where connamespace = 'public'::regnamespace) as " constraints"`,
    ...tables.map((name) => {
      const table = quotedList([name]);
      return sql`(select json_agg(t::text order by t::text) from ${table} t) as ${table}`;
    }),
  ];
  const [all = {}] = await db.execute(sql`select ${sql.join(parts, sql`, `)}`);
  return all;
}
