import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { sql } from "drizzle-orm";
import { TOTP } from "otpauth";
import { expect, test, vi } from "vitest";
import { twoSteps } from "@/db/schema";
import { actorOfKey, createApiKey } from "@/lib/accounts/api-keys/keys";
import { setPassword } from "@/lib/accounts/password/set-password";
import { signInWithPassword } from "@/lib/accounts/password/sign-in-with-password";
import { readSession, UNKNOWN_DEVICE } from "@/lib/accounts/session/sessions";
import { twoStepKey } from "@/lib/accounts/two-step/secrets";
import { signInWithCode } from "@/lib/accounts/two-step/sign-in-with-code";
import { encrypt } from "@/lib/platform/encryption";
import { backupOf, databaseWithoutTables, everything } from "@/lib/testing/backups";
import { stagedoorCommand } from "@/lib/testing/command";
import { testDatabase } from "@/lib/testing/database";
import { testFolder } from "@/lib/testing/folder";
import { testWorkspace } from "@/lib/testing/workspace";

const [OLD_SECRET, NEW_SECRET] = ["the secret of the server that is gone", "the secret of the server that follows"];
const PASSWORD = "four on the floor";
vi.stubEnv("AUTH_SECRET", NEW_SECRET);

const run = (settings, ...args) => stagedoorCommand(args, settings).ended;

test("a password, a key and two-step work after a restore under another secret", async () => {
  const [source, target, folder] = await Promise.all([testWorkspace(), databaseWithoutTables(), testFolder()]);
  const person = await source.idOf("people", "dex@example.test");
  await setPassword(source.db, person, PASSWORD);
  const key = await createApiKey(await source.as("dex"), { name: "Phone" });
  const app = new TOTP();
  const sealedSecret = encrypt(app.secret.base32, twoStepKey(OLD_SECRET));
  const createdAt = new Date().toISOString();
  await source.db.insert(twoSteps).values({ person, sealedSecret, lastPeriod: 0, recoveryHashes: [], createdAt });
  const [file, old] = [`${folder}/studio.backup`, { DATABASE_URL: source.url, STAGEDOOR_DATA_DIR: folder }];

  expect(await run(old, "backup", file)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Warning.* 1 person/),
  });
  await writeFile(`${folder}/auth-secret`, OLD_SECRET);
  expect(await run(old, "backup", file, "--overwrite")).toMatchObject({ code: 0, stderr: "" });
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect((await run({ DATABASE_URL: target.url, AUTH_SECRET: NEW_SECRET }, "restore", file)).code).toBe(0);

  const { db } = target;
  const waiting = await readSession(db, await signInWithPassword(db, "dex@example.test", PASSWORD));
  expect(await signInWithCode(db, waiting, app.generate(), UNKNOWN_DEVICE)).toEqual(expect.any(String));
  expect((await actorOfKey(db, key.secret)).access.person.id).toBe(person);
});

test("a refusal names its cause, and leaves no file, draft or data folder", async () => {
  const [{ url }, folder] = await Promise.all([databaseWithoutTables(), testFolder()]);
  await writeFile(`${folder}/kept`, "yesterday's");
  const embedded = { STAGEDOOR_DATA_DIR: `${folder}/data` };
  const external = { ...embedded, DATABASE_URL: url };
  await Promise.all(
    [
      [external, ["backup", `${folder}/kept`], "it exists. Choose another name, or add --overwrite"],
      [external, ["backup", `${folder}/kept`, "--overwrite"], "holds no workspace"],
      [external, ["backup", `${folder}/no/file`], "its folder does not exist"],
      [embedded, ["backup", `${folder}/new`], "There is no workspace in"],
      [embedded, ["restore", `${folder}/kept`], "is not a backup"],
    ].map(async ([settings, args, words]) => {
      expect(await run(settings, ...args)).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(words) });
    }),
  );
  expect([await readdir(folder), await readFile(`${folder}/kept`, "utf8")]).toEqual([["kept"], "yesterday's"]);
});

test("backup, restore and the commands that migrate refuse a newer release's database untouched", async () => {
  const [{ db, url }, folder] = await Promise.all([testDatabase(), testFolder()]);
  const file = await backupOf(db);
  await db.execute(sql`insert into migrations values (999, 'later')`);
  const before = await everything(db);
  await Promise.all(
    [["backup", `${folder}/new`], ["restore", file], ["export"]].map(async (args) => {
      const ended = await run({ DATABASE_URL: url, AUTH_SECRET: NEW_SECRET }, ...args);
      expect(ended).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("newer release") });
    }),
  );
  expect([await everything(db), await readdir(folder)]).toEqual([before, []]);
});
