import { sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { testWorkspace } from "@/lib/testing/workspace";
import { syncIndexes } from "./indexes";
import { writeOne } from "./write/write";

const FILE = "{ format: 1, types: { notes: { fields: { title: { type: text, indexed: true } } } } }";

/** A workspace that has lost the indexes of its field. */
async function unindexed() {
  const workspace = await testWorkspace(FILE);
  const { db } = workspace;
  const indexes = async () => [
    ...(await db.execute(sql`select relname, indisvalid from pg_index join pg_class on oid = indexrelid
      where relname like 'indexed%' order by 1`)),
  ];
  await syncIndexes(db);
  const whole = await indexes();
  expect(whole.map(({ indisvalid }) => indisvalid)).toEqual([true, true]);
  for (const { relname } of whole) await db.execute(sql`drop index ${sql.identifier(relname)}`);
  return { ...workspace, indexes, whole };
}

test("records are written while an index is built, and one whose build was cut off is built again", async () => {
  const { db, operator, indexes, whole } = await unindexed();
  await db.transaction(async (tx) => {
    // The build waits for this writer, so it is still under way for what follows.
    await tx.execute(sql`lock table records in row exclusive mode`);
    const building = syncIndexes(db).catch((error) => error);
    await vi.waitFor(async () => expect(await indexes()).toMatchObject([{ indisvalid: false }]), 10_000);
    const note = { resource: "notes", action: "create", values: { title: "Meanwhile" } };
    expect(await writeOne(await operator(), note)).toMatchObject({ ok: true });
    await db.execute(
      sql`select pg_cancel_backend(pid) from pg_stat_progress_create_index where datname = current_database()`,
    );
    expect(await building).toBeInstanceOf(Error);
  });
  expect(await indexes()).toMatchObject([{ indisvalid: false }]);
  await syncIndexes(db);
  expect(await indexes()).toEqual(whole);
});

test("servers that start together end with every index, once", async () => {
  const { db, indexes, whole } = await unindexed();
  await Promise.all([syncIndexes(db), syncIndexes(db), syncIndexes(db)]);
  expect(await indexes()).toEqual(whole);
});
