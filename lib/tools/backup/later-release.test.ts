import { cp, readFile, writeFile } from "node:fs/promises";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { migrate } from "@/db/migrate";
import { backupOf, databaseWithoutTables, everything, HERE } from "@/lib/testing/backups";
import { testDatabase } from "@/lib/testing/database";
import { testFolder } from "@/lib/testing/folder";
import { testWorkspace } from "@/lib/testing/workspace";
import { restore } from "./restore";

const LATER = [
  `alter table projects rename column name to title`,
  `create table "stage notes" (
    id integer generated always as identity primary key, title text, size integer generated always as (length(title)) stored,
    scan bytea, ratio float8, lasts interval, after integer references "stage notes")`,
  `insert into "stage notes" (title) select title from projects order by id`,
  `insert into "stage notes" (title) values ('From the migration')`,
];

/** The migrations of a release that renames a column, and adds a table that it fills. */
async function laterRelease() {
  const folder = await testFolder();
  await cp(HERE.migrationsFolder, folder, { recursive: true });
  const read = async (name) => JSON.parse(await readFile(`${folder}/meta/${name}.json`, "utf8"));
  const { entries } = await read("_journal");
  const [last, next] = [entries.length - 1, entries.length].map((position) => `${position}`.padStart(4, "0"));
  const tables = { ...(await read(`${last}_snapshot`)).tables, notes: { name: "stage notes" } };
  await writeFile(`${folder}/meta/_journal.json`, JSON.stringify({ entries: [...entries, { tag: `${next}_later` }] }));
  await writeFile(`${folder}/meta/${next}_snapshot.json`, JSON.stringify({ tables }));
  await writeFile(`${folder}/${next}_later.sql`, LATER.join("--> statement-breakpoint"));
  return { ...HERE, migrationsFolder: folder };
}

test("a later release backs up without migrating, and restoring then equals an upgrade in place", async () => {
  const [later, { db }, target] = await Promise.all([laterRelease(), testWorkspace(), testDatabase()]);
  const before = await everything(db);
  const file = await backupOf(db, later);
  expect(await everything(db)).toEqual(before);

  await migrate(target.db, later.migrationsFolder);
  await target.db.execute(sql`delete from "stage notes"`);
  await restore(target.db, file, later);
  await migrate(db, later.migrationsFolder);
  expect(await everything(target.db)).toEqual(await everything(db));
});

test("its new table comes along, with bytes, generated columns and its sequence, but no other program's", async () => {
  const [later, { db }, target] = await Promise.all([laterRelease(), testDatabase(), databaseWithoutTables()]);
  await migrate(db, later.migrationsFolder);
  await db.execute(sql`insert into "stage notes" (title, scan, ratio, lasts, after) values
    ('Scan', decode(repeat('005c2e0aff', 200000), 'hex'), 0.1::float8 + 0.2, '-1 day 2 hours', 3), ('Last', '', 0, '0', 2)`);
  const before = await everything(db);
  await db.execute(sql`create table guests as select 'Not ours' as name`);
  const file = await backupOf(db, later);

  await expect(restore(target.db, file, HERE)).rejects.toThrow("newer release");
  await expect(backupOf(db)).rejects.toThrow("newer release");
  await restore(target.db, file, later);
  expect(await everything(target.db)).toEqual(before);
  expect(await target.db.execute(sql`insert into "stage notes" default values returning id`)).toEqual([{ id: 4 }]);
});
