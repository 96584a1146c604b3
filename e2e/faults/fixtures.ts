import { test as base, expect, request } from "@playwright/test";
import { sql } from "drizzle-orm";
import { throwawayFolder } from "@/lib/platform/throwaway-folder";
import { passwordOf, signIn } from "@/lib/testing/browser/sign-in";
import { stagedoorCommand, startServer } from "@/lib/testing/command";
import { startExternal } from "./external";

export { expect };

export const STUDIO = "lib/testing/studio.yaml";
export const WAYS = [
  ["directly", false],
  ["through PgBouncer", true],
];

export const test = base.extend({
  isPooled: [false, { option: true }],

  external: async ({ isPooled }, provide) => {
    const external = await startExternal(isPooled);
    await provide(external);
    await external.remove();
  },

  /** Stagedoor on the external database. */
  site: ({ external }, provide, testInfo) => withSite({ DATABASE_URL: external.url }, provide, testInfo),

  /** Stagedoor on an embedded database. */
  embedded: ({}, provide, testInfo) => withSite({}, provide, testInfo),
});

async function withSite(given, provide, testInfo) {
  const { folder, remove } = await throwawayFolder("faults");
  const settings = { STAGEDOOR_DATA_DIR: folder, AUTH_SECRET: "one secret for all the servers of a test", ...given };
  const servers = [];
  /** Runs a command that must succeed, and gives what it printed. */
  async function run(args, more = {}) {
    const { code, stdout, stderr } = await stagedoorCommand(args, { ...settings, ...more }).ended;
    expect(code, `stagedoor ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
    return stdout.trim();
  }
  await provide({
    folder,
    run,
    keyOf: (person) => run(["key", `${person}@example.test`]),
    async start(more = {}) {
      const server = await startServer({ ...settings, ...more });
      servers.push(server);
      return server;
    },
  });
  await Promise.all(servers.map((server) => server.stop()));
  await remove();
  if (testInfo.status === testInfo.expectedStatus) return;
  for (const server of servers)
    console.log(
      server
        .output()
        .replace(/^.*"level":"info".*\n/gm, "")
        .slice(-4000),
    );
}

/** Calls the REST API: `call(server, key, "GET people")`. */
export async function call(server, key, line, body) {
  const [method, path] = line.split(" ");
  const response = await fetch(`${server.url}/api/v1/${path}`, {
    method,
    headers: { ...(key && { authorization: `Bearer ${key}` }), ...(body && { "content-type": "application/json" }) },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
}

/** A client with a person's session cookie. Cookies take no notice of ports, so it serves for every server. */
export async function signedIn(server, db, person) {
  const client = await request.newContext({ baseURL: server.url, maxRedirects: 0, timeout: 60_000 });
  const email = `${person}@example.test`;
  await signIn(client, email, await passwordOf(db, null, email));
  return client;
}

/** Takes a lock, and gives the function that lets it go. */
export function hold(db, statement) {
  return new Promise((resolve, reject) => {
    const held = db.transaction(async (tx) => {
      await tx.execute(sql.raw(statement));
      await new Promise((letGo) => resolve(() => (letGo(), held)));
    });
    held.catch(reject);
  });
}

/** How many queries have been waiting for a lock for this long. */
export async function blocked(db, seconds = 0) {
  const waiting = sql`select from pg_locks where not granted and waitstart < now() - ${seconds}::int * interval '1 second'`;
  return (await db.execute(waiting)).length;
}
