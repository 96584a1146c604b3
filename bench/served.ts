import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Database } from "@/db/client";
import { createApiKey } from "@/lib/accounts/api-keys/keys";
import { setPassword } from "@/lib/accounts/password/set-password";
import { Failure } from "@/lib/base/failure";
import { acquire } from "@/lib/entry/cli/cleanup";
import { appPath } from "@/lib/platform/config";
import { actAs } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { startServer } from "@/lib/testing/command";
import { type Call, send } from "./http";

type Who = "p0" | "p1" | "admin";

/** What one person sends. */
export interface Caller {
  who: string;
  id: string;
  api: (resource: string, query?: Record<string, string>) => Call;
  write: (method: string, path: string, values?: object) => Call;
  page: (path: string) => Call;
  /** A server action, as the page at `path` calls it. */
  action: (path: string, name: string, ...inputs: unknown[]) => Call;
}

/** The production server on a seeded database. */
export interface Served extends Record<Who, Caller> {
  db: Database;
  pid: number;
  /** Signs in another of the seeded people. */
  as: (who: string) => Promise<Caller>;
}

export async function serve(db: Database, databaseUrl: string): Promise<Served> {
  const settings = { DATABASE_URL: databaseUrl, AUTH_SECRET: randomBytes(32).toString("hex") };
  const { url, pid } = await acquire(
    () => startServer(settings),
    ({ stop }) => stop(),
  );
  const as = (who: string): Promise<Caller> => callerFor(db, url, who);
  return { db, pid, as, p0: await as("p0"), p1: await as("p1"), admin: await as("admin") };
}

async function callerFor(db: Database, url: string, who: string): Promise<Caller> {
  const [email, password] = [`${who}@example.test`, randomBytes(18).toString("base64url")];
  const operator = await actAs(db, { kind: "operator" });
  const person = await getRow(operator, "people", email);
  if (!person) throw new Failure(`This database has no ${email}. Run \`npm run bench:seed\` first.`);
  const key = await createApiKey(operator, { person: email, name: "Benchmark" });
  if (!key.ok) throw new Error(key.message);
  await setPassword(db, person.id, password);
  const cookie = await signIn(url, email, password);
  return {
    who,
    id: person.id,
    api: (resource, query) => ({
      url: `${url}/api/v1/${resource}${query ? `?${new URLSearchParams(query)}` : ""}`,
      headers: { authorization: `Bearer ${key.secret}` },
    }),
    write: (method, path, values) => ({
      method,
      url: `${url}/api/v1/${path}`,
      headers: { authorization: `Bearer ${key.secret}`, "content-type": "application/json" },
      body: JSON.stringify(values),
    }),
    page: (path) => ({ url: url + path, headers: { cookie } }),
    action: (path, name, ...inputs) => ({
      url: url + path,
      headers: { cookie, origin: url, "next-action": actionId(name), accept: "text/x-component" },
      body: JSON.stringify(inputs),
    }),
  };
}

async function signIn(url: string, email: string, password: string): Promise<string> {
  const cookies = (set: string[] = []): string => set.map((cookie) => cookie.split(";")[0]).join("; ");
  const csrf = await send({ url: `${url}/api/auth/csrf` });
  const { headers } = await send({
    url: `${url}/api/auth/callback/credentials`,
    headers: { cookie: cookies(csrf.headers["set-cookie"]), "content-type": "application/x-www-form-urlencoded" },
    body: new URLSearchParams({ ...JSON.parse(csrf.text), email, password }).toString(),
  });
  return cookies(headers["set-cookie"]);
}

function actionId(name: string): string {
  const manifest = readFileSync(appPath(".next", "server", "server-reference-manifest.json"), "utf8");
  const { node } = JSON.parse(manifest) as { node: Record<string, { exportedName: string }> };
  const [id] = Object.entries(node).find(([, { exportedName }]) => exportedName === name) ?? [];
  if (!id) throw new Error(`The build has no server action ${name}.`);
  return id;
}
