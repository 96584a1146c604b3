import { writeFile } from "node:fs/promises";
import { request } from "@playwright/test";
import { sql } from "drizzle-orm";
import { passwordOf } from "@/lib/testing/browser/sign-in";
import { blocked, call, expect, hold, signedIn, STUDIO, test, WAYS } from "./fixtures";
import { expectAllKept, startWriters } from "./writers";

const NOTES = `
format: 1
types: { notes: { scope: workspace, fields: { text: { type: text } } } }
roles: { everyone: { allow: [{ resource: notes, actions: [create] }] } }`;

/** Whether a password signs a new client in at this server. */
async function signsIn(server, email, password) {
  const client = await request.newContext({ baseURL: server.url, maxRedirects: 0 });
  const { csrfToken } = await (await client.get("/api/auth/csrf")).json();
  const response = await client.post("/api/auth/callback/credentials", { form: { csrfToken, email, password } });
  return response.headers()["set-cookie"]?.includes("session-token") ?? false;
}

for (const [way, isPooled] of WAYS) {
  test.describe(`two servers on PostgreSQL 15, ${way},`, () => {
    test.use({ isPooled });

    test("migrate at the same moment, share sessions and writes, and honour each other's revocations", async ({
      external: { db },
      site,
    }) => {
      const [one, other] = await test.step("both reach the migration together", async () => {
        const letGo = await hold(db, "select pg_advisory_xact_lock(hashtext('stagedoor:migrate'))");
        const starting = Promise.all([site.start(), site.start()]);
        await expect.poll(() => blocked(db)).toBe(2);
        await letGo();
        return starting;
      });
      const [made] = await db.execute(sql`
        select current_setting('server_version_num')::int / 10000 as major, count(*)::int as settings from settings`);
      expect(made).toEqual({ major: 15, settings: 1 });
      await site.run(["apply", STUDIO]);
      const [ada, dexKey] = [await site.keyOf("ada"), await site.keyOf("dex")];
      const dex = await signedIn(one, db, "dex");
      const sees = async (server) => [
        (await dex.get(`${server.url}/projects/night-drive`)).status(),
        (await call(server, dexKey, "GET projects/night-drive")).status,
      ];

      await test.step("a role that one takes or gives holds on the other's next request", async () => {
        const values = { person: "dex@example.test", role: "drummer", project: "night-drive" };
        let [{ id }] = await db.execute(sql`
          select a.id from assignments a join people on people.id = a.person join projects p on p.id = a.project
          where email = ${values.person} and p.key = ${values.project}`);
        for (let round = 0; round < 4; round++) {
          const [writer, reader] = round % 2 ? [one, other] : [other, one];
          expect(await sees(reader)).toEqual([200, 200]);
          expect((await call(writer, ada, `DELETE assignments/${id}`)).status).toBe(204);
          expect(await sees(reader)).toEqual([404, 404]);
          ({ id } = (await call(writer, ada, "POST assignments", values)).body);
        }
      });

      await test.step("so does a change of a role, and a deactivation", async () => {
        expect((await call(other, dexKey, "GET bookings/drums-day-1")).body).toHaveProperty("location");
        const deny = [{ resource: "bookings", actions: ["view"], fields: ["location"] }];
        expect((await call(one, ada, "PATCH roles/drummer", { deny })).status).toBe(200);
        const { status, body } = await call(other, dexKey, "GET bookings/drums-day-1");
        expect([status, "location" in body]).toEqual([200, false]);
        expect((await call(one, ada, "PATCH people/dex@example.test", { active: false })).status).toBe(200);
        expect(await sees(other)).toEqual([307, 401]);
      });

      await test.step("signing out at one ends the session at the other, even with a copy of its cookie", async () => {
        const sol = await signedIn(other, db, "sol");
        const copy = await request.newContext({ storageState: await sol.storageState(), maxRedirects: 0 });
        expect((await copy.get(one.url)).status()).toBe(200);
        await sol.post("/api/auth/signout", { form: await (await sol.get("/api/auth/csrf")).json() });
        expect((await copy.get(one.url)).status()).toBe(307);
      });

      await test.step("writes through both at once make one chain", async () => {
        const writers = startWriters((client) => (client % 2 ? one : other), ada);
        await writers.add(100).finally(writers.stop);
        const { acknowledged, statuses } = await writers.stop();
        expect(statuses).toEqual([200, 201]);
        await expectAllKept(one, ada, acknowledged);
        await site.run(["audit", "verify"]);
      });

      await test.step("lists that are read side by side do not mix", async () => {
        const resources = Array(20).fill(["people", "projects", "bookings", "roles"]).flat();
        const answers = await Promise.all(resources.map((name, at) => call(at % 3 ? one : other, ada, `GET ${name}`)));
        expect(answers.map(({ body }) => body.total)).toEqual(Array(20).fill([8, 3, 1, 12]).flat());
      });
    });

    test("share the throttles of signing in, of visitors' rows and of requests", async ({ external: { db }, site }) => {
      await writeFile(`${site.folder}/notes.yaml`, NOTES);
      for (const file of [STUDIO, `${site.folder}/notes.yaml`]) await site.run(["apply", file]);
      // So low that a slow machine cannot win any of them back during the test.
      const limits = { STAGEDOOR_VISITOR_WRITE_LIMIT: "2", STAGEDOOR_KEY_RATE_LIMIT: "1" };
      const servers = await Promise.all([site.start(limits), site.start(limits)]);
      const [one, other] = servers;

      const password = await passwordOf(db, null, "dex@example.test");
      await passwordOf(db, null, "sol@example.test");
      for (let count = 0; count < 10; count++) await signsIn(servers[count % 2], "dex@example.test", "a wrong guess");
      for (const server of servers) expect(await signsIn(server, "dex@example.test", password)).toBe(false);
      expect(await signsIn(other, "sol@example.test", password)).toBe(true);

      const statuses = [];
      for (const server of [one, other, one, other]) {
        statuses.push((await call(server, undefined, "POST notes", { text: "Hello" })).status);
      }
      expect(statuses).toEqual([201, 201, 429, 429]);
      expect(await db.execute(sql`select from records where record_type = 'notes'`)).toHaveLength(2);

      const [spent, fresh] = [await site.keyOf("dex"), await site.keyOf("sol")];
      expect((await call(one, spent, "GET me")).status).toBe(200);
      // Asking the other server would spend the allowance there, so this gives it four rounds of syncing instead.
      const settled = sql`select from throttles where account = 'keys' and until < now() + interval '55 seconds'`;
      await expect.poll(() => db.execute(settled).then((rows) => rows.length)).toBe(1);
      expect([(await call(other, spent, "GET me")).status, (await call(other, fresh, "GET me")).status]).toEqual([
        429, 200,
      ]);
    });
  });
}
