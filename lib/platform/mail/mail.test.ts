import { expect, test, vi } from "vitest";
import { jobs } from "@/db/schema";
import { shareOnePassword } from "@/lib/accounts/password/set-password";
import { write, writeOne } from "@/lib/rows/write/write";
import { assigned, edited } from "@/lib/testing/changes";
import { testDatabase } from "@/lib/testing/database";
import { testMailbox } from "@/lib/testing/mailbox";
import { testWorkspace } from "@/lib/testing/workspace";
import { queueMail } from "./queue";

const { collect, server } = testMailbox();
const hello = { to: "sam@example.test", subject: "Hello", paragraphs: ["Hello."] };
const later = (seconds: number) => new Date(Date.now() + seconds * 1000);

test("someone added to a project is mailed once, and a dry run or a refused batch sends nothing", async () => {
  const { db, as } = await testWorkspace();
  await shareOnePassword(db, "plum kettle harbour");
  const olu = await as("olu");
  const both = [assigned("remy", "drummer", "paper-moons"), assigned("remy", "sound-tech", "paper-moons")];
  expect((await write(olu, both, { dryRun: true })).ok).toBe(true);
  expect((await write(olu, [...both, assigned("remy", "administrator")])).ok).toBe(false);
  expect(await collect(db)).toEqual([]);

  await write(olu, both);
  expect(await collect(db)).toMatchObject([
    {
      to: ["remy@example.test"],
      text: expect.stringContaining("Paper Moons as Drummer and Sound tech"),
      link: "https://access.example.test/projects/paper-moons",
    },
  ]);

  await writeOne(olu, assigned("cleo", "crew", "night-drive"));
  await writeOne(olu, assigned("sol", "crew", "paper-moons", { from: "2099-01-01T00:00:00Z" }));
  const [seen, unseen] = await collect(db);
  expect(seen!.subject).toBe("You were added to Night Drive");
  expect(JSON.stringify(unseen)).not.toMatch(/paper.moons/i);
});

test("users' text in a mail stays text, and adds no header or recipient", async () => {
  const { db, as } = await testWorkspace();
  const name = '<a href="x">Hi</a>\r\nBcc: eve@example.test';
  await writeOne(await as("ada"), edited("settings", "workspace", { name }));
  await queueMail(db, { ...hello, subject: name, paragraphs: [name] });
  const [mail] = await collect(db);
  expect(mail!.to).toEqual([hello.to]);
  expect(mail!.headers).not.toContain("bcc");
  expect(mail!.subject).toBe('<a href="x">Hi</a> Bcc: eve@example.test');
  expect(mail!.html).toContain("&#60;a href=&#34;x&#34;&#62;Hi");
  expect(mail!.html).not.toContain("<a ");
});

test("a secret link waits encrypted, stays out of the log, and is retried until the mail server is back", async () => {
  const { db } = await testDatabase();
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  await server().stop();
  await queueMail(db, { ...hello, link: { label: "Go", path: "/?token=hush", secretUntil: later(600).toISOString() } });
  expect(await collect(db)).toEqual([]);
  const waiting = await db.select().from(jobs);
  expect(waiting).toMatchObject([{ attempts: 1 }]);
  expect(log).toHaveBeenCalledOnce();
  expect(JSON.stringify([waiting, log.mock.calls])).not.toContain("hush");

  await server().start();
  expect(await collect(db, later(5))).toMatchObject([{ link: "https://access.example.test/?token=hush" }]);
  expect(await db.$count(jobs)).toBe(0);
  log.mockRestore();
});

test("several servers send each mail once, and give up one that has expired or that no mailbox takes", async () => {
  const { db } = await testDatabase();
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  await queueMail(db, { ...hello, to: "nobody@example.test" });
  await queueMail(db, { ...hello, link: { label: "Go", path: "/", secretUntil: later(-1).toISOString() } });
  for (const subject of "abcd") await queueMail(db, { ...hello, subject });
  const arrived = (await Promise.all([collect(db), collect(db), collect(db)])).flat();
  expect(arrived.map(({ subject }) => subject).sort()).toEqual([..."abcd"]);
  expect(await collect(db, later(3600))).toEqual([]);
  expect(log).toHaveBeenCalledTimes(2);
  const erased = { payload: {}, failedAt: expect.any(String) };
  expect(await db.select({ payload: jobs.payload, failedAt: jobs.failedAt }).from(jobs)).toEqual([erased, erased]);
  log.mockRestore();
});
