import { eq, sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { importJobs, people } from "@/db/schema";
import { transact } from "@/db/transaction";
import { resourceOf } from "@/lib/access/policy";
import { answerRefused, answerUpload, serveImportPage } from "@/lib/entry/imports/serve";
import { takeLocks } from "@/lib/platform/locks";
import { actAs, type Actor } from "@/lib/rows/actor";
import { POLICY_LOCKS } from "@/lib/rows/write/lock";
import { writeOne } from "@/lib/rows/write/write";
import { assigned } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { testMailbox } from "@/lib/testing/mailbox";
import { testWorkspace } from "@/lib/testing/workspace";
import { MAX_IMPORT_BYTES } from "../limits";
import { createJob } from "./create";
import { findDestination, offersImport } from "./destination";
import { JOBS_PER_PERSON, makeRoom, sweepJobs } from "./keep";
import { discardJob, linksForAdded, listJobs, loadJob, loadStatus } from "./load";
import { startJob } from "./start";

const { collect } = testMailbox();

const TEAM = "Name,E-mail\nKit Vale,kit@example.test\n=Lu,lu@example.test\nNo One,not an address\n";
const SKIPPING = { kind: "import", terms: { skipRefused: true, invite: false } } as const;

function post(actor: Actor, body: BodyInit, query = "resource=people", headers = {}) {
  const request = new Request(`http://here.test/api/imports?name=team.csv&${query}`, {
    method: "POST",
    body,
    headers: { host: "here.test", cookie: "session", ...headers },
    duplex: "half",
  } as RequestInit);
  return serveImportPage(
    request,
    async () => actor,
    (signedIn) => answerUpload(signedIn, request),
  );
}

async function jobOf(actor: Actor, id: string) {
  const loaded = await loadJob(actor, id);
  if (!loaded.ok) throw new Error(loaded.message);
  return loaded.job;
}

async function run(actor: Actor, id: string, task) {
  const started = await startJob(actor, id, (await jobOf(actor, id)).version, task);
  if (!started.ok) throw new Error(started.message);
  await started.ended;
  return jobOf(actor, id);
}

async function previewed(actor: Actor, csv = TEAM, query?: string) {
  const { id } = await (await post(actor, csv, query)).json();
  const { matches } = (await jobOf(actor, id)).outline.sheets[0];
  return run(actor, id, { kind: "preview", choices: { sheet: 0, matches, answers: {}, timeZone: "UTC" } });
}

test("a preview and an import with refused rows change nothing, and skipping them imports the rest", async () => {
  const { db, as } = await testWorkspace();
  const hana = await as("hana");
  const before = await contents(db);
  const { id, summary } = await previewed(hana);
  expect(summary!.counts).toEqual({ created: 2, changed: 0, unchanged: 0, refused: 1 });
  const whole = await run(hana, id, { kind: "import", terms: { skipRefused: false, invite: true } });
  expect(whole).toMatchObject({ phase: "previewed", failure: expect.stringContaining("Nothing was imported") });
  expect(await contents(db)).toEqual(before);

  expect(await run(hana, id, SKIPPING)).toMatchObject({ phase: "done", summary: { counts: { created: 2 } } });
  expect(await db.$count(people, eq(people.createdBy, String(hana.access.person!.id)))).toBe(2);
  expect(await db.select({ file: importJobs.file }).from(importJobs)).toEqual([{ file: null }]);
  expect(await collect(db)).toEqual([]);
  expect(await ((await answerRefused(hana, id)) as Response).text()).toMatch(/\r\n4,.*e-mail.*,No One,not an address/i);
  const { csv: links } = await linksForAdded(hana, id);
  expect(links).toMatch(/\r\n'=Lu,lu@example.test,https:\S+\/set-password\?token=/);

  const more = await previewed(hana, "Name,E-mail\nKit Vale,kit@example.test\nMo,mo@example.test");
  await run(hana, more.id, { kind: "import", terms: { skipRefused: false, invite: true } });
  expect(await collect(db)).toMatchObject([{ to: ["mo@example.test"], link: expect.stringContaining("set-password") }]);
});

test("a running import cannot be started again or discarded, and one that loses its connection leaves nothing", async () => {
  const { db, as } = await testWorkspace();
  const hana = await as("hana");
  const [{ id, version }, other] = [await previewed(hana), await previewed(hana)];
  const before = await contents(db);
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});

  await transact(db, async (tx) => {
    await takeLocks(tx, POLICY_LOCKS);
    const starts = await Promise.all([1, 2, 3].map(() => startJob(hana, id, version, SKIPPING)));
    expect(starts.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await startJob(hana, id, version + 1, SKIPPING)).toMatchObject({ reason: "stale" });
    expect(await startJob(hana, other.id, other.version, SKIPPING)).toMatchObject({ reason: "throttled" });
    await discardJob(hana, id);
    await sweepJobs(db, (await db.select().from(importJobs).where(eq(importJobs.id, id)))[0].expiresAt);
    expect(await listJobs(hana, "people")).toMatchObject([{ id, phase: "importing" }]);

    const cutOff = sql`select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory' and not granted
      and database = (select oid from pg_database where datname = current_database())`;
    await expect.poll(async () => (await tx.execute(cutOff)).length, { timeout: 20_000 }).toBe(1);
    await starts.find((start) => start.ok)!.ended;
  });
  logged.mockRestore();
  await expect.poll(async () => (await loadStatus(hana, id))?.phase, { timeout: 20_000 }).toBe("interrupted");
  expect(await contents(db)).toEqual(before);

  const done = await run(hana, id, SKIPPING);
  expect(done).toMatchObject({ phase: "done", summary: { counts: { created: 2 } } });
  expect(await startJob(hana, id, done.version, SKIPPING)).toMatchObject({ reason: "stale" });
});

test("a job is its maker's alone, and follows their access", async () => {
  const { db, as, idOf, operator } = await testWorkspace();
  const [olu, ada] = [await as("olu"), await as("ada")];
  const offered = async (name: string, key: string, project?: string) =>
    offersImport(await as(name), resourceOf(ada.access.policy, key), project && (await idOf("projects", project)));
  expect([await offered("hana", "people"), await offered("dex", "people")]).toEqual([true, false]);
  expect([await offered("cleo", "budget-lines"), await offered("dex", "bookings")]).toEqual([true, false]);
  expect([await offered("sol", "bookings", "night-drive"), await offered("sol", "bookings", "paper-moons")]).toEqual([
    true,
    false,
  ]);

  const job = await previewed(olu, "Key,Budget\nnight-drive,50000\nnowhere,x", "resource=projects");
  expect(job.summary!.samples.changed[0].changes).toMatchObject([{ before: "$48,200.00", after: "$50,000.00" }]);
  const before = await contents(db);
  const [oluId, adaId] = [await idOf("people", "olu@example.test"), await idOf("people", "ada@example.test")];
  const viewing = (id: string, other: string) =>
    actAs(db, { kind: "person", id, viewingAs: { id: other, until: "2999-01-01T00:00:00.000Z" } });
  for (const other of [ada, await viewing(adaId, oluId), await viewing(oluId, adaId), await as("anonymous")]) {
    expect(await startJob(other, job.id, job.version, SKIPPING)).toMatchObject({ reason: "not-found" });
    expect(await answerRefused(other, job.id)).toMatchObject({ status: 404 });
    expect([await loadStatus(other, job.id), await listJobs(other, "projects")]).toEqual([null, []]);
    await discardJob(other, job.id);
  }
  expect(await contents(db)).toEqual(before);

  await writeOne(await operator(), assigned("remy", "owner", "night-drive"));
  expect((await jobOf(await as("olu"), job.id)).phase).toBe("previewed");
  const [owner] = await db.execute(
    sql`select id from assignments where person = ${oluId} and project = ${await idOf("projects", "night-drive")}`,
  );
  await writeOne(await operator(), { resource: "assignments", action: "delete", row: String(owner.id) });
  const demoted = await as("olu");
  expect(await jobOf(demoted, job.id)).toMatchObject({ phase: "uploaded", summary: null });
  expect(await startJob(demoted, job.id, job.version, SKIPPING)).toMatchObject({ reason: "stale" });
});

test("an upload is refused with its cause, and what is kept is bounded in number, size and age", async () => {
  const { db, as, idOf } = await testWorkspace();
  const hana = await as("hana");
  let sent = 0;
  const megabyte = new Uint8Array(1024 * 1024);
  const endless = new ReadableStream({ pull: (stream) => void (stream.enqueue(megabyte), (sent += megabyte.length)) });
  const refusals = [
    await post(hana, TEAM, undefined, { origin: "https://elsewhere.test" }),
    await post(await as("anonymous"), TEAM),
    await post(await as("dex"), TEAM, "resource=bookings"),
    await post(await as("sol"), TEAM, "resource=bookings&project=paper-moons"),
    await post(hana, TEAM, "resource=roles"),
    await post(hana, "Name,E-mail"),
    await post(hana, endless),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([403, 401, 403, 404, 404, 400, 413]);
  expect((await refusals.at(-1)!.json()).detail).toContain("50 MB");
  expect(sent).toBeLessThan(MAX_IMPORT_BYTES + 4 * megabyte.length);
  expect(await db.$count(importJobs)).toBe(0);

  const ids: string[] = [];
  while (ids.length <= JOBS_PER_PERSON) ids.unshift((await (await post(hana, TEAM)).json()).id);
  expect((await listJobs(hana, "people")).map(({ id }) => id)).toEqual(ids.slice(0, -1));
  const ada = await idOf("people", "ada@example.test");
  const fits = (room: number) => transact(db, (tx) => makeRoom(tx, ada, 1000, room));
  expect([await fits(1100), await fits(100_000)]).toEqual([false, true]);

  await db.update(importJobs).set({ expiresAt: new Date().toISOString() }).where(eq(importJobs.id, ids[0]));
  expect(await loadStatus(hana, ids[0])).toBeNull();
  await sweepJobs(db);
  expect(await db.$count(importJobs)).toBe(JOBS_PER_PERSON - 1);
});

test("a file that is not UTF-8 is kept only once its code page is named, and is then imported in it", async () => {
  const { db, as } = await testWorkspace();
  const hana = await as("hana");
  const destination = await findDestination(hana, "people");
  const upload = { content: Buffer.from("Name,E-mail\nJi\xf8\xed,jiri@example.test", "latin1"), fileName: "a.csv" };
  expect((await createJob(hana, destination, upload)).message).toMatch(/name its encoding\.$/);
  expect(await db.$count(importJobs)).toBe(0);

  const { id } = await createJob(hana, destination, { ...upload, encoding: "windows-1250" });
  const [{ matches }] = (await jobOf(hana, id)).outline.sheets;
  await run(hana, id, { kind: "preview", choices: { sheet: 0, matches, answers: {}, timeZone: "UTC" } });
  await run(hana, id, SKIPPING);
  expect(await db.$count(people, eq(people.name, "Jiří"))).toBe(1);
});
