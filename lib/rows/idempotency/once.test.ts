import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { idempotencyKeys } from "@/db/schema";
import { createApiKey } from "@/lib/accounts/api-keys/keys";
import { invite } from "@/lib/domain/invitations/invite";
import { saveRole } from "@/lib/domain/roles/editor-view";
import { config } from "@/lib/platform/config";
import { created } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { fileStage } from "@/lib/testing/files";
import { tokenIn } from "@/lib/testing/mailbox";
import { stage } from "@/lib/testing/stage";
import { writeOne } from "../write/write";
import { sweepIdempotencyKeys } from "./once";
import { submitOnce } from "./submit-once";

const KEY = { "idempotency-key": "1" };
const deal = (title) => created("deals", { title });
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000);

test("tries of one POST, at once or later, store one row and all get its answer", async () => {
  const { callAs, lists, db } = await fileStage();
  const ann = await callAs("ann");
  const tries = await Promise.all([1, 2, 3, 4].map(() => ann("POST deals", { title: "New", open: true }, KEY)));
  await ann(`PATCH deals/${tries[0].body.id}`, { title: "Renamed" }, KEY);
  const before = await contents(db);
  tries.push(await ann("POST deals", '{ "open": true, "title": "New" }', KEY));
  for (const { status, text, headers } of tries) {
    expect([status, text, ...headers]).toEqual([201, tries[0].text, ...tries[0].headers]);
  }
  expect((await lists("ann", "deals")).map(({ title }) => title)).toEqual(["Renamed", "Two", "One"]);

  for (const [line, body] of [
    ["POST deals", { title: "Other", open: true }],
    ["POST projects", { title: "New", open: true }],
  ]) {
    expect((await ann(line, body, KEY)).body).toMatchObject({
      status: 422,
      detail: expect.stringContaining("Idempotency-Key"),
    });
  }
  expect(await contents(db)).toEqual(before);
});

test("another person, another API key and another visitor never get someone's answer", async () => {
  const { callAs, callWith } = await fileStage();
  const visitors = ["192.0.2.1", "192.0.2.2"].map((address) => callWith({ "x-stagedoor-address": address }));
  const callers = [
    await callAs("ann"),
    await callAs("ann"),
    callWith({ cookie: "ann" }),
    await callAs("bo"),
    ...visitors,
  ];
  const post = () =>
    Promise.all(callers.map(async (call) => (await call("POST deals", { title: "New" }, KEY)).body.id));
  const ids = await post();
  expect(new Set(ids.filter(Boolean)).size).toBe(callers.length);
  expect(await post()).toEqual(ids);
});

test("an upload and an action are repeated as safely as a new row", async () => {
  const { callAs, stored, db } = await fileStage();
  const ada = await callAs("ada");
  const upload = (content) => ada("POST _files?resource=deals&field=contract&name=a.txt", content, KEY);
  const signOut = () => ada("POST people/bo@example.test/sign-out", undefined, { "idempotency-key": "2" });
  const [file] = [await upload("Signed."), await signOut()];
  const before = await contents(db);
  expect((await upload("Signed.")).body).toEqual(file.body);
  expect((await upload("Forged.")).status).toBe(422);
  expect((await signOut()).status).toBe(204);
  expect(await stored()).toEqual(["a.txt"]);
  expect(await contents(db)).toEqual(before);
});

test("neither a refusal nor a failure uses up a form's key, and a failure leaves no row", async () => {
  const { actor, db } = await fileStage();
  const ann = await actor("ann");
  const before = await contents(db);
  expect(await submitOnce(ann, "k", deal(7), writeOne)).toMatchObject({ reason: "invalid" });
  await db.execute(sql`alter table idempotency_keys add constraint broken check (false)`);
  const failure = await submitOnce(ann, "k", deal("New"), writeOne).catch((error) => error);
  await db.execute(sql`alter table idempotency_keys drop constraint broken`);
  expect(failure).toBeInstanceOf(Error);
  expect(await contents(db)).toEqual(before);

  expect(await submitOnce(ann, "k", deal("New"), writeOne)).toMatchObject({ status: "created" });
  expect((await submitOnce(ann, "k", deal("Newer"), writeOne)).message).toContain("Your earlier try was saved");
});

test("a visitor's refused tries count against their address, and a retry from another address is known", async () => {
  const { actor } = await fileStage();
  const visitor = await actor("anonymous");
  const [one, other] = ["192.0.2.1", "192.0.2.2"].map((address) => ({ ...visitor, address }));
  const saved = await submitOnce(one, "k", deal("New"), writeOne);
  expect(saved.ok).toBe(true);
  expect(await submitOnce(other, "k", deal("New"), writeOne)).toEqual(saved);

  const { visitorWriteLimit } = config();
  onTestFinished(() => void Object.assign(config(), { visitorWriteLimit }));
  config().visitorWriteLimit = 1;
  expect((await submitOnce(other, "l", deal(7), writeOne)).reason).toBe("invalid");
  expect((await submitOnce(other, "l", deal(7), writeOne)).reason).toBe("throttled");
});

test("a retry gets the same key, link or role, and no secret is stored readable", async () => {
  const { actor, db } = await stage();
  const submit = async () => [
    await submitOnce(await actor("ada"), "a", { name: "Nightly" }, createApiKey),
    await submitOnce(await actor("ada"), "b", { email: "sam@example.test", roles: ["accountant"] }, invite),
    await submitOnce(await actor("ada"), "c", { values: { name: "Runner", scope: "project" } }, saveRole),
  ];
  const [key, invited, role] = await submit();
  expect(role).toMatchObject({ ok: true, role: { key: "runner" } });
  const before = await contents(db);
  expect(await submit()).toEqual([key, invited, role]);
  expect(await contents(db)).toEqual(before);
  const kept = JSON.stringify(await db.select().from(idempotencyKeys));
  for (const secret of [key.secret, tokenIn(invited.url), "sam@"]) expect(kept).not.toContain(secret);
});

test("a key lasts a day, and is then swept", async () => {
  const { actor, db } = await fileStage();
  const idAfter = async (hours) =>
    (await submitOnce(await actor("ann", inHours(hours).toISOString()), "k", deal("New"), writeOne)).id;
  const first = await idAfter(0);
  await sweepIdempotencyKeys(db, inHours(23));
  expect(await idAfter(23)).toBe(first);
  expect(await idAfter(25)).not.toBe(first);
  await sweepIdempotencyKeys(db, inHours(50));
  expect(await db.$count(idempotencyKeys)).toBe(0);
});
