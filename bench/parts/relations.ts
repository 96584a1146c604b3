import type { Database } from "@/db/client";
import { roleOf } from "@/lib/access/policy";
import { isProjectField } from "@/lib/model/resources/project-fields";
import { actAs } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import { serve } from "../served";
import { report } from "../report";
import { sql } from "drizzle-orm";
import { Failure } from "@/lib/base/failure";
import type { Bench } from "../bench";
import { PROJECTS_OF_P1 } from "../fill";
import { AMOUNT, fillProjectFields, fillRelations, LINES_PER_PROJECT } from "../fill-relations";
import { type Call, read, send } from "../http";
import { type Page } from "@/lib/rows/list";
import assert from "node:assert/strict";
import { makeSibling } from "../sibling";
import { milliseconds, takeTurns } from "../timing";

const ROUNDS = 200;
const PROJECT_FIELDS = 5000;

interface Comparison {
  name: string;
  call: Call;
  plain: Call;
  /** Without it, the comparison has no target at either size. */
  atMost?: number;
}

/** Makes three workspaces: two with as many lines as the seeded one, and one with ten times as many. */
export async function relations(bench: Bench): Promise<void> {
  const [seeded] = await bench.db.execute<{ lines: number }>(sql`select count(*)::int as lines from records`);
  if (!seeded?.lines) throw new Failure("This database has no lines. Run `npm run bench:seed` first.");
  const [usual, large] = [await prepare(bench, seeded.lines), await prepare(bench, seeded.lines * 10)];

  const plainList = usual[0]?.plain;
  assert(plainList);
  const withFields = await listWithProjectFields(bench, seeded.lines);
  const timeOf = await takeTurns([withFields, plainList], ROUNDS);
  report({
    name: "A list beside 5,000 project fields, against none",
    value: timeOf(withFields),
    against: timeOf(plainList),
    unit: "ms",
    target: { atMost: 1.25 },
  });

  for (const [index, { name, call, plain, atMost }] of usual.entries()) {
    const grown = large[index]?.call;
    assert(grown);
    const time = await takeTurns([call, plain, grown], ROUNDS);
    report({ name, value: time(call), against: time(plain), unit: "ms", target: atMost ? { atMost } : undefined });
    report({
      name: "  At ten times the rows, against the usual",
      value: time(grown),
      against: time(call),
      unit: "ms",
      target: atMost ? { atMost: 1.5 } : undefined,
    });
  }
}

async function listWithProjectFields(bench: Bench, lines: number): Promise<Call> {
  const { db, url } = await makeSibling(bench);
  await fillRelations(db, lines);
  await fillProjectFields(db, lines, PROJECT_FIELDS);
  const call = (await serve(db, url)).p1.api("lines");
  const { items, total }: Page = JSON.parse(await read(call));
  assert.equal(total, PROJECTS_OF_P1 * LINES_PER_PROJECT);
  assert(items.every((row) => Object.keys(row).some(isProjectField)));
  await reportFilling(db);
  return call;
}

/** Takes the only `can` away from its role and gives it back, which fills its link index anew. */
async function reportFilling(db: Database): Promise<void> {
  const operator = await actAs(db, { kind: "operator" });
  const save = async (allow: unknown): Promise<void> =>
    assert((await writeOne(operator, { resource: "roles", action: "edit", row: "follower", values: { allow } })).ok);
  const { allow } = roleOf(operator.access.policy, "follower");
  await save([]);
  report({ name: "Saving the first role with a `can`", value: await milliseconds(() => save(allow)), unit: "ms" });
  await db.execute(sql`vacuum (analyze) link_entries`);
}

/** The writes come last, since they add to what the lists read. */
async function prepare(bench: Bench, lines: number): Promise<Comparison[]> {
  console.error(`Making a workspace of ${lines.toLocaleString("en")} lines, each with a task…`);
  const { db, url } = await makeSibling(bench);
  await fillRelations(db, lines);
  const { p0, p1, as } = await serve(db, url);
  const writer = await as("writer");
  const comparisons = {
    can: {
      name: "A list through `can`, against a plain one",
      call: p1.api("tasks"),
      plain: p1.api("lines"),
      atMost: 1.5,
    },
    some: {
      name: "A list through `some`, against a plain one",
      call: p0.api("lines"),
      plain: p0.api("tasks"),
      atMost: 2,
    },
    sorted: {
      name: "A sorted list through `can`, against a plain sorted one",
      call: p1.api("tasks", { sort: "title" }),
      plain: p1.api("lines", { sort: "title" }),
    },
    total: {
      name: "50 projects with a total, against 50 without",
      call: p1.api("projects"),
      plain: p0.api("projects"),
      atMost: 2,
    },
  };

  const pageOf = async (call: Call): Promise<Page> => JSON.parse(await read(call));
  for (const { call, plain } of [comparisons.can, comparisons.some]) {
    const [through, direct] = [await pageOf(call), await pageOf(plain)];
    assert.equal(through.total, PROJECTS_OF_P1 * LINES_PER_PROJECT);
    assert.deepEqual(
      through.items.map(({ title }) => title),
      direct.items.map(({ title }) => title),
    );
  }
  const spent = async (call: Call): Promise<unknown[]> => (await pageOf(call)).items.map((project) => project.spent);
  assert.deepEqual(await spent(comparisons.total.call), Array(50).fill(AMOUNT * LINES_PER_PROJECT));
  assert.deepEqual(await spent(comparisons.total.plain), Array(50).fill(undefined));

  const adding = (type: string, amount: number): Call =>
    writer.write("POST", type, { project: "album-0", title: "New", amount });
  assert.equal((await send(adding("lines", 1e9))).status, 422);
  const limit = {
    name: "A write under a limit, against one without",
    call: adding("lines", 1),
    plain: adding("tasks", 1),
    atMost: 1.5,
  };
  return [...Object.values(comparisons), limit];
}
