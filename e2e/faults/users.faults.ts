import { sql } from "drizzle-orm";
import { connect } from "@/db/client";
import { stagedoorCommand } from "@/lib/testing/command";
import { call, expect, STUDIO, test, WAYS } from "./fixtures";

const PLANNER = ["jit=off", "random_page_cost=1.1"];

async function prepare(db, ...statements) {
  for (const statement of statements) await db.execute(sql.raw(statement));
}

async function defaultsOfUser(db) {
  const rows = await db.execute(sql`
    select unnest(setconfig) as setting from pg_db_role_setting where setrole = 'stagedoor'::regrole and setdatabase <> 0`);
  return rows.map(({ setting }) => setting);
}

test("on PostgreSQL 15, a user who does not own the database is told each thing that it lacks", async ({
  external: { db, url },
  site,
}) => {
  async function refusal() {
    const { code, stderr } = await stagedoorCommand(["export"], { DATABASE_URL: url }).ended;
    const tables = await db.execute(sql`select from pg_tables where tableowner = 'stagedoor'`);
    expect([code, tables.length, await defaultsOfUser(db)], stderr).toEqual([1, 0, []]);
    return stderr;
  }

  await prepare(db, "alter database stagedoor owner to admin");
  expect(await refusal()).toContain("does not let this user create");
  await prepare(db, "create schema authorization stagedoor");
  expect(await refusal()).toContain("would put them in stagedoor");
  await prepare(db, "drop schema stagedoor", "grant create on schema public to stagedoor");
  expect(await refusal()).toContain("Have the database's owner run `create extension pg_trgm`");
  await prepare(db, "create schema extras", "create extension pg_trgm schema extras");
  expect(await refusal()).toContain("pg_trgm, and it is in the schema extras");
  await prepare(
    db,
    "grant usage on schema extras to stagedoor",
    "alter role stagedoor set search_path = public, extras",
    "alter role stagedoor set default_transaction_isolation = 'repeatable read'",
  );
  expect(await refusal()).toContain("default_transaction_isolation set to repeatable read");
  await prepare(db, "alter role stagedoor reset default_transaction_isolation");

  await site.run(["apply", STUDIO]);
  expect(await defaultsOfUser(db)).toEqual(PLANNER);
});

test("on PostgreSQL 15, a user who acts as the owning group starts, and a chosen planner setting stays", async ({
  external: { db },
  site,
}) => {
  await prepare(
    db,
    "create role owners role stagedoor",
    "alter database stagedoor owner to owners",
    "alter role stagedoor set role owners",
    "alter database stagedoor set random_page_cost = 2",
  );
  await site.run(["apply", STUDIO]);
  expect(await defaultsOfUser(db)).toEqual(["jit=off"]);
});

for (const [way, isPooled] of WAYS) {
  test.describe(`on PostgreSQL 15, ${way},`, () => {
    test.use({ isPooled });

    test("an owner who is no superuser needs nothing more, whatever the server's habits", async ({
      external,
      site,
    }) => {
      await prepare(
        external.db,
        "alter database stagedoor set datestyle = German",
        "alter database stagedoor set timezone = 'Pacific/Chatham'",
        "alter database stagedoor set standard_conforming_strings = off",
        "alter database stagedoor set bytea_output = escape",
      );
      // PgBouncer's open connections have the old habits.
      await external.stop();
      await external.start();
      const probe = connect(external.url);
      await expect(() => probe.db.execute(sql`select 1`).then(() => {})).toPass();
      await probe.close();

      await site.run(["apply", STUDIO]);
      const [server, key] = await Promise.all([site.start(), site.keyOf("ada")]);
      const until = "2099-02-03T04:05:06.000Z";
      const values = { person: "dex@example.test", role: "sound-tech", project: "night-drive", until };
      const { id } = (await call(server, key, "POST assignments", values)).body;
      expect((await call(server, key, `GET assignments/${id}`)).body).toMatchObject({ until });
      expect((await call(server, key, "GET people?q=okafor")).body.total).toBe(1);
      await site.run(["audit", "verify"]);
      expect(await defaultsOfUser(external.db)).toEqual(PLANNER);
    });
  });
}
