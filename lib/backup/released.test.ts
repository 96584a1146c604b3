import { existsSync, readdirSync } from "node:fs";
import { copyFile, readFile } from "node:fs/promises";
import { TOTP } from "otpauth";
import { expect, test, vi } from "vitest";
import { twoSteps } from "@/db/schema";
import { verifyAudit } from "@/lib/audit/verify";
import { UNKNOWN_DEVICE } from "@/lib/auth/device";
import { readSession } from "@/lib/auth/sessions";
import { signInWithPassword } from "@/lib/auth/sign-in-with-password";
import { twoStepKey } from "@/lib/auth/two-step/secrets";
import { signInWithCode } from "@/lib/auth/two-step/sign-in-with-code";
import { release } from "@/lib/cli/release";
import { actAs } from "@/lib/rows/actor";
import { seal } from "@/lib/seal";
import { backupOf, HERE } from "@/lib/testing/backups";
import { testDatabase } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "@/lib/workspace/apply";
import { checkWorkspace } from "@/lib/workspace/check";
import { restore } from "./restore";

vi.stubEnv("AUTH_SECRET", "a secret that no release was ever backed up under");

const FOLDER = "lib/backup/released";
const RELEASES = readdirSync(FOLDER).flatMap((name) => /^(.+)\.yaml$/.exec(name)?.[1] ?? []);
const APP = new TOTP({ secret: "MZXXK4RAN5XCA5DIMUQGM3DPN5ZCCIJB" });

/** As with a snapshot, a missing backup is written, except in CI. Delete one only while its version is unreleased. */
async function keepBackup(file: string, text: string) {
  const { db, idOf } = await testWorkspace(text);
  await db.insert(twoSteps).values({
    person: await idOf("people", "ada@example.test"),
    sealedSecret: seal(APP.secret.base32, HERE.twoStepKey),
    lastPeriod: 0,
    recoveryHashes: [],
    createdAt: new Date().toISOString(),
  });
  await copyFile(await backupOf(db, { release: release().version }), file);
}

test("this release has a workspace file kept for later ones", () => {
  expect(RELEASES).toContain(release().version);
});

test.each(RELEASES)("the backup and the workspace file of %s open, and mean what they did", async (version) => {
  const [file, text] = [`${FOLDER}/${version}.backup`, await readFile(`${FOLDER}/${version}.yaml`, "utf8")];
  if (!existsSync(file) && version === release().version && !process.env.CI) await keepBackup(file, text);
  const { db } = await testDatabase();
  await restore(db, file, { ...HERE, twoStepKey: twoStepKey() });

  expect(await verifyAudit(db)).toMatchObject({ ok: true });
  const applied = await applyWorkspace(await actAs(db, { kind: "operator" }), text);
  expect(applied).toMatchObject({ summary: "Nothing changed." });
  expect(await checkWorkspace(db, text)).toMatchObject({ ok: true, failures: [] });
  const waiting = await readSession(db, await signInWithPassword(db, "ada@example.test", "four on the floor"));
  expect(await signInWithCode(db, waiting, APP.generate(), UNKNOWN_DEVICE)).toEqual(expect.any(String));
});
