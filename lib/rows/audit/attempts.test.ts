import { expect, onTestFinished, test, vi } from "vitest";
import { signOutPerson } from "@/lib/accounts/session/revoke";
import { forgetPaid } from "@/lib/platform/rate-limit/counters";
import { created, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { testDatabase } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { verifyAudit } from "@/lib/tools/history/verify";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { listRows } from "../list";
import { writeOne } from "../write/write";
import { ATTEMPTS_PER_HOUR, recordFailedSignIn, recordRefusals, recordSignIn } from "./attempts";

const refusals = (db) => db.execute("select * from audit where action like 'refused:%' order by id");

test("a refused write is recorded without what was sent, and a dry run not at all", async () => {
  const { db, as, idOf, operator } = await testWorkspace();
  const [dex, before] = [await as("dex"), await contents(db)];
  await writeOne(dex, edited("projects", "night-drive", { name: "Sent" }), { dryRun: true });
  const broken = "{ format: 1, projects: [{ key: sent, name: Sent, values: { budget: -1 } }] }";
  expect((await applyWorkspace(await operator(), broken, { dryRun: true })).ok).toBe(false);
  expect(await refusals(db)).toHaveLength(0);

  await writeOne(dex, edited("projects", "night-drive", { name: "Sent" }));
  await writeOne(dex, edited("budget-lines", "mics", { title: "Sent" }));
  await writeOne(dex, created("sent", {}));
  await signOutPerson(dex, "sol@example.test");
  const recorded = await refusals(db);
  expect([...recorded]).toMatchObject([
    { action: "refused:edit", reason: "forbidden", actor: await idOf("people", "dex@example.test"), changes: null },
    { action: "refused:edit", reason: "not-found", resource: "budget-lines", row: null },
    { action: "refused:sign-out", reason: "forbidden" },
  ]);
  expect(JSON.stringify(recorded)).not.toMatch(/sent|mics/i);
  expect(await contents(db)).toEqual(before);
  expect((await verifyAudit(db)).ok).toBe(true);
});

test("a flood is cut off for the hour, and crowds out nobody else's entries", async () => {
  const { db, as } = await testWorkspace();
  vi.setSystemTime("2030-01-01T10:15:00Z");
  onTestFinished(() => void vi.useRealTimers());
  await Promise.all(Array.from({ length: ATTEMPTS_PER_HOUR + 20 }, () => recordFailedSignIn(db, undefined)));
  expect(await refusals(db)).toHaveLength(ATTEMPTS_PER_HOUR);
  expect((await refusals(db)).filter(({ reason }) => reason === "limit-reached")).toHaveLength(1);

  await writeOne(await as("dex"), edited("projects", "night-drive", { name: "Mine" }));
  vi.setSystemTime("2030-01-01T11:00:00Z");
  await recordFailedSignIn(db, undefined);
  expect(await refusals(db)).toHaveLength(ATTEMPTS_PER_HOUR + 2);
  expect((await verifyAudit(db)).ok).toBe(true);
});

test("a batch that crosses the hour's allowance is cut there, and a sweep gives nothing back", async () => {
  const { db } = await testDatabase();
  vi.setSystemTime("2030-01-01T10:00:00Z");
  onTestFinished(() => void vi.useRealTimers());
  const refuse = (count) =>
    recordRefusals(db, { kind: "visitor" }, Array(count).fill({ action: "refused:edit", resource: "people" }));
  await refuse(ATTEMPTS_PER_HOUR - 2);
  vi.setSystemTime("2030-01-01T10:59:59.999Z");
  await forgetPaid(db);
  for (const count of [5, 1]) await refuse(count);
  const reasons = (await refusals(db)).map(({ reason }) => reason);
  expect(reasons).toEqual([...Array(ATTEMPTS_PER_HOUR - 1).fill(null), "limit-reached"]);
});

test("a sign-in shows only to those who may see that person's last sign-in", async () => {
  const { db, as, apply, idOf } = await testWorkspace();
  await apply(
    `{ format: 1, roles: { producer: { scope: workspace, allow: [{ resource: audit, actions: [view] }] } } }`,
  );
  const [dex, olu] = [await idOf("people", "dex@example.test"), await idOf("people", "olu@example.test")];
  for (const id of [dex, olu]) await recordSignIn(db, id);
  await recordFailedSignIn(db, dex);
  const seen = async (who) =>
    (await listRows(await as(who), "audit", { filter: { action: { contains: "sign-in" } } })).items.map(
      ({ row }) => row,
    );
  expect(await seen("hana")).toEqual([dex, olu, dex]);
  expect(await seen("olu")).toEqual([olu]);
});
