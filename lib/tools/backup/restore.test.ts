import { hash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { readMigrations, tablesAfter } from "@/db/migrate";
import { readSession, startSession } from "@/lib/accounts/session/sessions";
import { actAs } from "@/lib/rows/actor";
import { recordFailedSignIn } from "@/lib/rows/audit/attempts";
import { syncIndexes } from "@/lib/rows/indexes";
import { writeOne } from "@/lib/rows/write/write";
import { backupOf, databaseWithoutTables, everything, HERE } from "@/lib/testing/backups";
import { testDatabase } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { verifyAudit } from "@/lib/tools/history/verify";
import { createSetupToken } from "@/lib/tools/setup/set-up";
import { backUp } from "./back-up";
import { lastLine, LEFT_OUT } from "./format";
import { checkBackup } from "./read-backup";
import { restore } from "./restore";
import { presentTables } from "./tables";

const MIGRATIONS = readMigrations(HERE.migrationsFolder);

async function addProject(db, name: string) {
  const operator = await actAs(db, { kind: "operator" });
  const outcome = await writeOne(operator, { resource: "projects", action: "create", values: { name } });
  expect(outcome.ok).toBe(true);
}

test("a restore gives the same workspace without its sessions, and the audit chain carries on", async () => {
  const { db, idOf, apply } = await testWorkspace();
  await apply("{ format: 1, types: { notes: { scope: project, fields: { title: { type: text, indexed: true } } } } }");
  await syncIndexes(db);
  await db.execute(sql`update roles set description = ${"tab\t, line\n\\.\n, \\N, \r and 🥁"}`);
  const session = await startSession(db, await idOf("people", "dex@example.test"));
  const { head } = await verifyAudit(db);
  const target = (await databaseWithoutTables()).db;

  expect(await restore(target, await backupOf(db), HERE)).toBeGreaterThan(head.position);
  expect(await everything(target)).toEqual(await everything(db));
  expect(await readSession(target, session)).toBeNull();
  await addProject(target, "Afterwards");
  expect(await verifyAudit(target, head)).toMatchObject({ ok: true, head: { position: head.position + 1 } });
});

test("every table of the schema is carried, or left out by name", async () => {
  const tables = tablesAfter(MIGRATIONS.length, HERE.migrationsFolder);
  expect(await presentTables((await testDatabase()).db)).toEqual([...tables, "migrations"].sort());
  expect(tables).toEqual(expect.arrayContaining(LEFT_OUT));
});

test("a backup under writes is one moment, and a database that a server has only started on takes it", async () => {
  const { db } = await testWorkspace();
  let [isWriting, written] = [true, 0];
  const writers = [1, 2, 3].map(async () => {
    while (isWriting) await addProject(db, `Busy ${++written}`);
  });
  await expect.poll(() => written, { timeout: 30_000 }).toBeGreaterThan(6);
  const file = await backupOf(db);
  isWriting = false;
  await Promise.all(writers);

  const target = (await testDatabase()).db;
  await createSetupToken(target);
  await recordFailedSignIn(target, undefined);
  await restore(target, file, HERE);
  const [{ projects, entries }] = await target.execute(sql`select
    (select count(*)::int from projects where name like 'Busy%') as projects,
    (select count(*)::int from audit where changes::text like '%Busy%') as entries`);
  expect(entries).toBe(projects);
  expect(projects).toBeGreaterThan(3);
  expect(projects).toBeLessThan(written);
  expect((await verifyAudit(target)).ok).toBe(true);
});

test("a file that is cut off, damaged, newer or no backup is refused whole, for what it is", async () => {
  const file = await backupOf((await testWorkspace()).db);
  const whole = await readFile(file);
  const content = gunzipSync(whole).toString();
  const body = content.slice(0, content.lastIndexOf('{"sha256"'));
  const edited = (from, to) => gzipSync(content.replace(from, to));
  const resigned = (from, to) => gzipSync(body.replace(from, to) + lastLine(hash("sha256", body.replace(from, to))));
  const flipped = Buffer.from(whole);
  flipped[whole.length - 6] ^= 1;
  const { db } = await testDatabase();
  const before = await everything(db);

  for (const [bytes, words] of [
    ...[0, 5, 2000, whole.length - 100, whole.length - 1].map((length) => [whole.subarray(0, length), "is cut off"]),
    [gzipSync(body), "is damaged"],
    [edited(/\n/g, "\r\n"), "is damaged"],
    [flipped, "is damaged"],
    [edited("Night Drive", "Light Drive"), "is damaged"],
    [edited('"tables"', '"tablet"'), "is damaged"],
    [Buffer.concat([whole, whole]), "is damaged"],
    [Buffer.from(content), "is not a backup"],
    [gzipSync("format: 1\npeople: []\nprojects: []\n"), "is not a backup"],
    [resigned('"format":1', '"format":2'), "newer release of Stagedoor (1.2.3)"],
    [resigned(/"migrations":\[[^\]]*/, '$&,"later"'), "newer release of Stagedoor (1.2.3)"],
    [resigned('"migrations":["', "$&other"), "other migrations"],
  ]) {
    await writeFile(file, bytes);
    await expect(checkBackup(file, MIGRATIONS)).rejects.toThrow(words);
  }

  // These fail only when most of the rows are in.
  for (const [bytes, words] of [
    [whole.subarray(0, -100), "is cut off"],
    [edited("Night Drive", "Light Drive"), "is damaged"],
    [resigned(/\tadministrator(?=\t\\N\t\\N\t\\N\t\{\})/, "\tnobody"), "do not fit the schema (SQLSTATE 23503)"],
    [resigned(/\t1\t(?=\d{4}-)/, "\tone\t"), "do not fit the schema (SQLSTATE 22P02)"],
  ]) {
    await writeFile(file, bytes);
    await expect(restore(db, file, HERE)).rejects.toThrow(words);
  }
  expect(await everything(db)).toEqual(before);
});

test("a database that holds anything is refused untouched", async () => {
  const source = await testWorkspace("{ format: 1, roles: { roadie: { scope: project } } }");
  const file = await backupOf(source.db);
  const refused = async (db, words) => {
    const before = await everything(db);
    await expect(restore(db, file, HERE)).rejects.toThrow(words);
    expect(await everything(db)).toEqual(before);
  };
  await refused(source.db, "not empty: it holds a workspace");

  const { db } = await testDatabase();
  await db.execute(sql`insert into people (id, created_at, updated_at, name, email)
    values (gen_random_uuid(), now(), now(), 'Dex', 'dex@example.test')`);
  await refused(db, "not empty: it holds a workspace");

  const other = (await databaseWithoutTables()).db;
  await other.execute(sql`create table migrations (name text)`);
  await refused(other, "another program's table, migrations");
});

test("of two restores at once, one is refused", async () => {
  const source = await testWorkspace();
  const [file, { db }] = await Promise.all([backupOf(source.db), testDatabase()]);
  const outcomes = await Promise.allSettled([restore(db, file, HERE), restore(db, file, HERE)]);
  expect(outcomes.flatMap(({ reason }) => reason?.message ?? [])).toEqual([expect.stringContaining("not empty")]);
  expect(await everything(db)).toEqual(await everything(source.db));
});

test("a backup that cannot be saved fails, and leaves its connection usable", async () => {
  const { db } = await testWorkspace();
  await db.execute(
    sql`update roles set description = (select string_agg(md5(n::text), '') from generate_series(1, 9999) n)`,
  );
  const full = async (bytes) => {
    let size = 0;
    for await (const { length } of bytes) if ((size += length) > 100_000) throw new Error("The drive is full.");
  };
  await expect(backUp(db, HERE, full)).rejects.toThrow("The drive is full.");
  await addProject(db, "Afterwards");
});
