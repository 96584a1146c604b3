import assert from "node:assert/strict";
import { type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type Call, read } from "./http";
import type { Caller } from "./served";

// What each answer must be, worked out in plain SQL that shares nothing with the engine.

export interface Listed {
  items: Record<string, unknown>[];
  next: string | null;
  total: number;
}

export interface Wanted {
  where?: SQL;
  order?: SQL;
  offset?: number;
}

export async function readList(call: Call): Promise<Listed> {
  return JSON.parse(await read(call)) as Listed;
}

export function checkLines(db: Database, caller: Caller, call: Call, wanted: Wanted = {}): Promise<void> {
  const isShared = sql`id in (select "row" from shares where person = ${caller.id})`;
  const lines = sql`
    select id, added ->> 'title' as title, added ->> 'department' as department,
      case when ${manages(caller, sql`project`)} or ${isShared} then (added -> 'amount')::float8 end as amount
    from records where ${isOn(caller, sql`project`)} or ${isShared}`;
  return check(db, call, lines, wanted);
}

export function checkPeople(db: Database, caller: Caller, call: Call, wanted: Wanted): Promise<void> {
  return check(db, call, peopleSeenBy(caller), wanted);
}

export function peopleSeenBy(caller: Caller): SQL {
  const among = (test: SQL): SQL =>
    caller.who === "admin" ? test : sql`id in (select person from assignments crew where ${test})`;
  return sql`select id, name, case when ${among(manages(caller, sql`crew.project`))} then email end as email
    from people where ${among(isOn(caller, sql`crew.project`))}`;
}

async function check(db: Database, call: Call, seen: SQL, { where, order, offset = 0 }: Wanted): Promise<void> {
  const matching = sql`from (${seen}) seen where ${where ?? sql`true`}`;
  const rows = await db.execute(sql`select * ${matching} order by ${order ?? sql`id desc`} offset ${offset} limit 50`);
  const [counted] = await db.execute(sql`select count(*)::int as total from (select ${matching} limit 10000) capped`);
  const { items, total } = await readList(call);
  const fields = Object.keys(rows[0] ?? {});
  assert.ok(rows.length > 0, `${call.url} matches nothing`);
  assert.deepEqual(
    { total, items: items.map((item) => Object.fromEntries(fields.map((key) => [key, item[key] ?? null]))) },
    { ...counted, items: [...rows] },
    call.url,
  );
}

function isOn({ who, id }: Caller, project: SQL, where = sql`true`): SQL {
  if (who === "admin") return sql`true`;
  return sql`${project} in (select project from assignments own where person = ${id} and ${where})`;
}

function manages(caller: Caller, project: SQL): SQL {
  return isOn(caller, project, sql`role = 'manager'`);
}
