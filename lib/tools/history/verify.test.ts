import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { transact } from "@/db/transaction";
import { headText, readHead } from "@/lib/rows/audit/digest";
import { write, writeOne } from "@/lib/rows/write/write";
import { created, deleted, edited } from "@/lib/testing/changes";
import { testWorkspace } from "@/lib/testing/workspace";
import { verifyAudit } from "./verify";

const person = (name) => created("people", { name, email: `${name}@example.test` });
const UNSEALED = "select from audit_links where position is null";

async function headOf(db) {
  const verdict = await verifyAudit(db);
  expect(verdict).toMatchObject({ ok: true });
  return verdict.head;
}

test("every way of tampering is found, and the first entry at fault is named", async () => {
  const { db, as } = await testWorkspace();
  const { position } = await headOf(db);
  for (const budget of [1, 2, 3]) await writeOne(await as("ada"), edited("projects", "night-drive", { budget }));
  await writeOne(await as("ada"), edited("people", "dex@example.test", { city: 'Zürich "😀" \\' }));
  const head = await headOf(db);
  expect(head.position).toBe(position + 4);
  expect(readHead(headText(head))).toEqual(head);

  await db.execute("create schema sound");
  const tables = ["audit", "audit_links", "audit_head"];
  for (const table of tables) await db.execute(`create table sound.${table} as table ${table}`);
  const faultAfter = async (statements, kept) => {
    for (const statement of statements) await db.execute(statement);
    const { fault } = await verifyAudit(db, kept);
    for (const table of tables) {
      await db.execute(`delete from ${table}`);
      await db.execute(`insert into ${table} table sound.${table}`);
    }
    return fault;
  };
  const link = (n) => `position = ${position + n}`;
  const entry = (n) => `id = (select entries[1] from audit_links where ${link(n)})`;
  const dropped = (n) => [`delete from audit where ${entry(n)}`, `delete from audit_links where ${link(n)}`];
  const rewound = `update audit_head set (position, hash) = (select position, hash from audit_links where ${link(3)})`;

  for (const change of [
    `changes = '{"budget":[1,9]}'`,
    "actor = null",
    "at = at + '1 ms'",
    "action = 'x'",
    "via = 'x'",
  ]) {
    expect(await faultAfter([2, 3].map((n) => `update audit set ${change} where ${entry(n)}`))).toMatch(
      new RegExp(`^Entry ${position + 2} .* was altered`),
    );
  }
  expect(await faultAfter([dropped(2)[0]])).toMatch(new RegExp(`^Entry ${position + 2} .* is missing`));
  expect(await faultAfter(dropped(2))).toBe(`Entry ${position + 2} is missing from the chain.`);
  expect(await faultAfter(dropped(4))).toMatch(`Entry ${position + 4} is missing`);
  expect(await faultAfter([`update audit_links set position = null where ${link(4)}`])).toMatch("is missing");
  expect(await faultAfter([`update audit_links set hash = 'x' where ${link(1)}`])).toMatch("chain was altered");
  expect(
    await faultAfter([
      "insert into audit (id, at, action, resource) values (gen_random_uuid(), now(), 'edit', 'people')",
    ]),
  ).toMatch("is not in the chain");
  expect(
    await faultAfter([
      `update audit set erased = encode(sha256(convert_to(salt::text || changes::text, 'UTF8')), 'hex'), changes = null
        where ${entry(4)}`,
    ]),
  ).toMatch("is not about a deleted person");

  // A tail that is removed with care shows only against a head that was kept elsewhere.
  expect(await faultAfter([...dropped(4), rewound])).toBeUndefined();
  expect(await faultAfter([...dropped(4), rewound], head)).toMatch("cut short");
  expect(await faultAfter([], head)).toBeUndefined();
  for (const statement of [...dropped(4), rewound]) await db.execute(statement);
  await writeOne(await as("ada"), edited("projects", "night-drive", { budget: 4 }));
  expect((await verifyAudit(db, head)).fault).toMatch("rewritten");
});

test("a long import holds up no other writer, and the chain takes them in the order in which they commit", async () => {
  const { db, as, operator } = await testWorkspace();
  const [importer, ada, start] = [await operator(), await as("ada"), await headOf(db)];
  await transact(db, async (tx) => {
    await write({ ...importer, db: tx }, ["a", "b", "c"].map(person));
    await Promise.all(["d", "e", "f", "g"].map((name) => writeOne(ada, person(name))));
    expect(await db.execute(UNSEALED)).toHaveLength(0);
    expect((await headOf(db)).position).toBe(start.position + 4);
  });
  expect(await db.execute(UNSEALED)).toHaveLength(0);
  expect(await verifyAudit(db, start)).toMatchObject({ ok: true, head: { position: start.position + 7 } });
});

test("what a crash leaves unsealed is sealed by the next write, and cannot be altered unseen meanwhile", async () => {
  const { db, as } = await testWorkspace();
  const ada = await as("ada");
  // Nothing runs after a transaction that `transact` did not begin, as when the process dies at its commit.
  await db.transaction((tx) => writeOne({ ...ada, db: tx }, person("a")));
  expect(await db.execute(UNSEALED)).toHaveLength(1);
  await writeOne(ada, person("b"));
  expect(await db.execute(UNSEALED)).toHaveLength(0);
  await headOf(db);

  const { id } = await db.transaction((tx) => writeOne({ ...ada, db: tx }, person("c")));
  await db.execute(sql`update audit set actor = null where "row" = ${id}`);
  expect((await verifyAudit(db)).fault).toMatch("was altered");
});

test("deleting a person erases their values everywhere, a move changes no hash, and the chain still verifies", async () => {
  const { db, as } = await testWorkspace();
  const ada = await as("ada");
  await writeOne(ada, edited("people", "sol@example.test", { city: "Valparaíso", key: "solkey" }));
  const everything = async () =>
    JSON.stringify([await db.execute("table audit"), await db.execute("table deleted_rows")]);
  const personal = [/Ibáñez/, /sol@example/, /555 0102/, /Valpara/, /solkey/];
  for (const value of personal) expect(await everything()).toMatch(value);
  const head = await headOf(db);

  const changes = [
    edited("bookings", "drums-day-1", { project: "paper-moons" }),
    deleted("people", "sol@example.test"),
  ];
  expect((await write(ada, changes)).ok).toBe(true);
  for (const value of personal) expect(await everything()).not.toMatch(value);
  expect(await db.execute("select from audit where erased is not null and salt is not null")).toHaveLength(0);
  expect(await verifyAudit(db, head)).toMatchObject({ ok: true, erased: 3 });
});
