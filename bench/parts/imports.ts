import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { sql } from "drizzle-orm";
import { v7 as uuid } from "uuid";
import type { Database } from "@/db/client";
import { actAs } from "@/lib/rows/actor";
import { importTable } from "@/lib/tools/import/import-table";
import { readTables } from "@/lib/tools/import/read-tables";
import type { Bench } from "../bench";
import { report } from "../report";
import { makeSibling } from "../sibling";
import { median, milliseconds } from "../timing";

const PEOPLE = 50_000;
const BATCH = 2000;
const ROUNDS = 3;

type Person = { name: string; email: string };

/** From a CSV file's bytes to the commit, each time into an empty workspace. */
export async function imports(bench: Bench): Promise<void> {
  const people = await bench.db.execute<Person>(sql`select name, email from people order by id limit ${PEOPLE}`);
  let longestStall = 0;
  const timed = async (store: typeof insertPlainly, some: Person[]): Promise<number> => {
    const { db } = await makeSibling(bench);
    const stalls = monitorEventLoopDelay();
    stalls.enable();
    const time = await milliseconds(() => store(db, some));
    stalls.disable();
    if (store === importFile) longestStall = Math.max(longestStall, stalls.max / 1e6);
    const [stored] = await db.execute(sql`
      select (select count(*)::int from people) as people, (select count(*)::int from audit) as entries`);
    assert.deepEqual({ ...stored }, { people: some.length, entries: some.length });
    return time;
  };

  const times = { plain: [] as number[], all: [] as number[], tenth: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    times.plain.push(await timed(insertPlainly, people));
    times.all.push(await timed(importFile, people));
    times.tenth.push(await timed(importFile, people.slice(0, people.length / 10)));
  }
  const [name, value] = [`Import of ${people.length.toLocaleString("en")} people`, median(times.all)];
  report({
    name: `${name}, against plain inserts`,
    value,
    against: median(times.plain),
    unit: "ms",
    target: { atMost: 5 },
  });
  report({
    name: `${name}, against a tenth of them`,
    value,
    against: median(times.tenth),
    unit: "ms",
    target: { atMost: 12 },
  });
  report({ name: "The longest that an import kept its server from answering", value: longestStall, unit: "ms" });
}

async function importFile(db: Database, people: Person[]): Promise<void> {
  const file = Buffer.from(`Name,E-mail\n${people.map(({ name, email }) => `${name},${email}\n`).join("")}`);
  const read = await readTables(file);
  const table = (read.ok && read.tables[0]) || assert.fail("The file could not be read.");
  await importTable(await actAs(db, { kind: "operator" }), { resource: "people", table });
}

/** The same rows and entries, a batch to a statement, with no check and no hash. */
async function insertPlainly(pool: Database, people: Person[]): Promise<void> {
  const at = new Date().toISOString();
  await pool.transaction(async (db) => {
    const insert = (table: string, rows: object[]): Promise<unknown> =>
      db.execute(sql`insert into ${sql.identifier(table)}
        select * from json_populate_recordset(null::${sql.identifier(table)}, ${JSON.stringify(rows)}::text::json)`);
    for (let start = 0; start < people.length; start += BATCH) {
      const rows = people.slice(start, start + BATCH).map((person) => ({
        ...person,
        id: uuid(),
        version: 1,
        created_at: at,
        updated_at: at,
        active: true,
        added: {},
      }));
      await insert("people", rows);
      await insert(
        "audit",
        rows.map(({ id, name, email }) => ({
          id: uuid(),
          at,
          via: "operator",
          action: "create",
          resource: "people",
          row: id,
          salt: randomUUID(),
          changes: { name: [null, name], email: [null, email], active: [null, true] },
        })),
      );
    }
  });
}
