import { expect, inject, onTestFinished, test } from "vitest";
import { contentsWithAccounts } from "./accounts";
import { reusableDatabase } from "./reusable-database";

const NAME = String.raw`O'Hara "\\" {a,b} (ü); --`;
const TEXT = JSON.stringify({ format: 1, people: [{ email: "kim@example.test", name: NAME }] });

test("a reset undoes whatever a test did: rows, an open transaction, and a change of the tables", async () => {
  const { db, reset, close } = await reusableDatabase(inject("postgresUrl"));
  onTestFinished(close);
  await reset(TEXT);
  const before = await contentsWithAccounts(db);
  expect(before.people).toMatchObject([{ name: NAME }]);

  await db.execute("update people set name = 'Changed'; delete from roles where key = 'everyone'");
  await new Promise((resolve) => {
    db.transaction(async (tx) => {
      resolve(await tx.execute("lock table people"));
      await new Promise(() => {});
    }).catch(() => {});
  });
  await reset(TEXT);
  expect(await contentsWithAccounts(db)).toEqual(before);

  await db.execute("alter table people add column extra integer");
  await reset(TEXT);
  expect(await contentsWithAccounts(db)).toEqual(before);

  await reset(null);
  expect((await contentsWithAccounts(db)).people).toBeNull();
});
