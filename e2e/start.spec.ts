import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { test as base, expect } from "@playwright/test";
import { stagedoorCommand, startServer } from "@/lib/testing/command";

const STUDIO = "lib/testing/studio.yaml";

/** A data folder for the embedded database. Only its owner may enter it, and its name has a space. */
async function dataFolder() {
  const folder = await mkdtemp(`${tmpdir()}/stagedoor data-`);
  const pidFile = `${folder}/postgres/postmaster.pid`;
  const servers = [];
  return {
    folder,
    pidFile,
    run: (...args) => stagedoorCommand(args, { STAGEDOOR_DATA_DIR: folder }).ended,
    postgresPid: async () => Number.parseInt(await readFile(pidFile, "utf8")),
    async start(settings = {}, args = []) {
      const server = await startServer({ STAGEDOOR_DATA_DIR: folder, ...settings }, args);
      servers.push(server);
      return server;
    },
    async remove() {
      await Promise.all(servers.map((server) => server.stop()));
      await rm(folder, { recursive: true });
    },
  };
}

const test = base.extend<{ data: Awaited<ReturnType<typeof dataFolder>> }>({
  data: async ({}, provide) => {
    const data = await dataFolder();
    await provide(data);
    await data.remove();
  },
});

const health = async (server) => (await fetch(`${server.url}/api/health`)).status;

test("a first start prints a setup link, Ctrl-C stops everything, and the next start keeps the data", async ({
  data,
}) => {
  const first = await data.start();
  const page = await fetch(await first.printed(/http\S+\/setup\?token=\S+/));
  expect([page.status, page.headers.get("x-powered-by")]).toEqual([200, null]);
  expect((await data.run("apply", STUDIO)).code).toBe(0);
  expect((await data.run("reset-link", "dex@example.test")).stdout).toMatch(new RegExp(`^${first.url}/\\S+\n$`));
  expect(await health(first)).toBe(200);
  const secret = await readFile(`${data.folder}/auth-secret`, "utf8");
  expect((await stat(`${data.folder}/auth-secret`)).mode & 0o777).toBe(0o600);

  expect(await first.stop("SIGINT")).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Stagedoor is running/) });
  expect(existsSync(data.pidFile)).toBe(false);

  const second = await data.start();
  expect((await data.run("reset-link", "dex@example.test")).code).toBe(0);
  expect(await data.run("reset-link", "nobody@example.test")).toMatchObject({ code: 1, stdout: "" });
  expect(second.output()).not.toContain("/setup");
  expect(second.output()).toMatch(/^The database runs on PostgreSQL \d+, from .+\.$/m);
  expect(await readFile(`${data.folder}/auth-secret`, "utf8")).toBe(secret);
  await fetch(`${second.url}/sign-in`);
  const logged = (await second.stop()).stderr.trimEnd().split("\n");
  expect(logged.map((line) => JSON.parse(line).level)).toEqual(["info"]);
});

test("commands and servers that start together share one database, and the last to end stops it", async ({ data }) => {
  const [applied, one, other] = await Promise.all([data.run("apply", STUDIO), data.start(), data.start()]);
  expect(applied).toMatchObject({ code: 0, stderr: "" });
  const pid = await data.postgresPid();
  await one.stop();
  expect([await health(other), await data.postgresPid()]).toEqual([200, pid]);
  await other.stop();
  expect(existsSync(data.pidFile)).toBe(false);
});

test("after kill -9 of the server, the database or both, nothing needs repair", async ({ data }) => {
  await data.run("apply", STUDIO);
  await (await data.start()).stop("SIGKILL");

  const server = await data.start();
  const killed = await data.postgresPid();
  process.kill(killed, "SIGKILL");
  await expect.poll(() => data.postgresPid().catch(() => killed)).not.toBe(killed);
  await expect.poll(() => health(server)).toBe(200);

  await server.stop("SIGKILL");
  process.kill(await data.postgresPid(), "SIGKILL");
  // As after a reboot, when some other program has the id.
  await writeFile(data.pidFile, (await readFile(data.pidFile, "utf8")).replace(/^\d+/, `${process.pid}`));
  expect((await data.run("reset-link", "dex@example.test")).code).toBe(0);
  expect(existsSync(data.pidFile)).toBe(false);
});

test("health is 503 while the database does not answer, and 200 once it does", async ({ data }) => {
  const server = await data.start();
  const pid = await data.postgresPid();
  process.kill(pid, "SIGSTOP");
  const frozen = await health(server).finally(() => process.kill(pid, "SIGCONT"));
  expect([frozen, await health(server)]).toEqual([503, 200]);
});

test("only a demo offers its people, and it ignores the real settings and leaves nothing behind", async ({ data }) => {
  const real = { DATABASE_URL: "not read", HOST: "0.0.0.0", TMPDIR: data.folder };
  const demo = await data.start(real, ["--demo"]);
  expect(demo.url).toContain("127.0.0.1");
  expect(await (await fetch(`${demo.url}/sign-in`)).text()).toContain("ada@example.test");
  await demo.stop();
  expect((await readdir(data.folder)).filter((name) => /stagedoor|postgres/.test(name))).toEqual([]);

  await data.run("apply", STUDIO);
  const server = await data.start({ STAGEDOOR_DEMO_PASSWORD: "left over" });
  expect(await (await fetch(`${server.url}/sign-in`)).text()).not.toContain("ada@example.test");
});

test("a demo that is killed takes its database and its data with it", async ({ data }) => {
  const demo = await data.start({ TMPDIR: data.folder }, ["--demo"]);
  const folders = async () => (await readdir(data.folder)).filter((name) => name.startsWith("stagedoor-demo"));
  const [, , , port] = (await readFile(`${data.folder}/${await folders()}/postgres/postmaster.pid`, "utf8")).split(
    "\n",
  );
  await demo.stop("SIGKILL");
  await expect.poll(folders).toEqual([]);
  await expect(once(connect(Number(port), "127.0.0.1"), "connect")).rejects.toThrow("ECONNREFUSED");
});
