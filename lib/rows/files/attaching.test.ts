import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { fileStage } from "@/lib/testing/files";
import { phonePhoto } from "@/lib/testing/images";
import { restoreRecord, restoreValues } from "@/lib/tools/history/restore";
import { writeOne } from "../write/write";
import { expiryAfter } from "./expiry";
import { WAITING } from "./keep-upload";
import { NO_SUCH_FILE } from "./resolve";
import { sweepFiles } from "./sweep";

const edit = (row: string, values: Record<string, unknown>, resource = "deals") => ({
  resource,
  action: "edit",
  row,
  values,
});
const retype = (fields: object) => ({
  ...edit("deals", { fields: { title: { type: "text" }, open: { type: "boolean" }, ...fields } }, "types"),
});
const inDays = (days: number) => expiryAfter(new Date().toISOString(), days * 24);

test("naming a file’s id gets nobody the file", async () => {
  const { upload, accepts, refuses, as } = await fileStage();
  const { id } = await upload("ann", "deals.contract");
  const problemOf = async (...args: Parameters<typeof refuses>) => (await refuses(...args)).problems[0]?.message;
  expect(await problemOf("bo", edit("one", { contract: id }))).toBe(NO_SUCH_FILE);
  expect(await problemOf("anonymous", { resource: "deals", action: "create", values: { contract: id } })).toBe(
    NO_SUCH_FILE,
  );
  expect(await problemOf("ann", edit("one", { cover: id }))).toBe(NO_SUCH_FILE);
  expect((await refuses("ann", edit("one", { contract: "contract.pdf" }))).problems).toMatchObject([
    { path: ["contract"], message: expect.stringMatching(/^Upload the file first/) },
  ]);
  expect(await problemOf("ann", edit("one", { contract: id }), edit("two", { contract: id }))).toMatch(
    /belongs to one row/,
  );

  const ann = await as("ann");
  const raced = await Promise.all(["one", "two"].map((row) => writeOne(ann, edit(row, { contract: id }))));
  expect(raced.filter(({ ok }) => ok)).toHaveLength(1);
  const [holder, other] = raced[0]!.ok ? ["one", "two"] : ["two", "one"];
  expect(await problemOf("ann", edit(other, { contract: id }))).toBe(NO_SUCH_FILE);
  await accepts("ann", edit(holder, { contract: null }));
  expect(await problemOf("ann", edit(other, { contract: id }))).toBe(NO_SUCH_FILE);

  const sent = await upload("anonymous", "deals.contract");
  await accepts("anonymous", { resource: "deals", action: "create", values: { contract: sent.id } });
});

test("history restores a replaced file and a deleted record’s for 30 days, and then the record without it", async () => {
  const { db, upload, accepts, ask, as, lists, stored } = await fileStage();
  const [first, second] = [
    await upload("ann", "deals.contract", "1", "first"),
    await upload("ann", "deals.contract", "2", "second"),
  ];
  const lastEntry = async () => (await lists("ada", "audit", { filter: { resource: { eq: "deals" } } }))[0]!.id;
  const read = async ({ id }: { id: string }) => {
    const response = await ask("bo", `/${id}`);
    return response.ok ? response.text() : response.status;
  };
  await accepts("ann", edit("one", { contract: first.id }));
  const { row } = await accepts("ann", edit("one", { contract: second.id }));
  expect([await read(first), await read(second)]).toEqual([404, "2"]);
  await sweepFiles(db, inDays(29));
  expect(await restoreValues(await as("ada"), await lastEntry(), ["contract"], row!.version)).toMatchObject({
    ok: true,
  });
  expect([await read(first), await read(second)]).toEqual(["1", 404]);
  await sweepFiles(db, inDays(31));
  expect(await stored()).toEqual(["first"]);

  const remove = { resource: "deals", action: "delete", row: "one" };
  await accepts("ann", remove);
  expect(await read(first)).toBe(404);
  await restoreRecord(await as("ada"), await lastEntry());
  expect(await read(first)).toBe("1");
  await accepts("ann", remove);
  await sweepFiles(db, inDays(31));
  expect(await restoreRecord(await as("ada"), await lastEntry())).toMatchObject({
    row: { title: "One", contract: null },
  });
  expect(await db.execute(sql`select from file_parts`)).toHaveLength(0);
});

test("a person, a field and a type take their files with them at once", async () => {
  const { upload, accepts, refuses, ask, stored, apply } = await fileStage();
  const photo = await phonePhoto();
  for (const name of ["old.jpg", "new.jpg"])
    await accepts(
      "dex",
      edit("dex@example.test", { photo: await upload("dex", "people.photo", photo, name) }, "people"),
    );
  await upload("dex", "people.photo", photo, "unsaved.jpg");
  const cover = await upload("ann", "deals.cover", photo, "cover.jpg");
  await accepts("ann", edit("one", { contract: await upload("ann", "deals.contract"), cover }));
  await accepts("ada", { resource: "people", action: "delete", row: "dex@example.test" });
  expect(await stored()).toEqual(["contract.txt", "cover.jpg"]);

  for (const type of ["image", "text"])
    expect((await refuses("ada", retype({ contract: { type }, cover: { type: "image" } }))).message).toContain(
      "cannot be converted",
    );
  await accepts("ada", retype({ contract: { type: "file" }, cover: { type: "file" } }));
  expect((await ask("ann", `/${cover.id}`)).headers.get("content-disposition")).toMatch(/^attachment/);

  await apply("{ format: 1, roles: { everyone: { allow: [] }, agent: { scope: workspace, allow: [] } } }");
  const withoutContract = retype({ cover: { type: "file" } });
  expect((await refuses("ada", withoutContract)).message).toContain("would delete the contract of 1 deal");
  await accepts("ada", { ...withoutContract, allowDataLoss: true });
  expect(await stored()).toEqual(["cover.jpg"]);

  const unchecked = await upload("ada", "deals.cover", "<svg/>");
  await accepts("ada", edit("one", { cover: null }));
  await accepts("ada", retype({ cover: { type: "image" } }));
  expect((await refuses("ada", edit("one", { cover: unchecked.id }))).message).toContain(NO_SUCH_FILE);
  await accepts("ada", { resource: "types", action: "delete", row: "deals", allowDataLoss: true });
  expect(await stored()).toEqual([]);
});

test("uploads that wait are bounded, and expire", async () => {
  const { db, upload, ask, stored, refuses } = await fileStage();
  const waiting = (name: string, uploader: unknown, count: number, size: number) =>
    db.execute(sql`insert into files (id, resource, field, uploader, expires_at, name, size, type)
      select gen_random_uuid(), 'deals', 'contract', ${uploader}, now() + interval '1 minute', ${name}, ${size}, ''
      from generate_series(1, ${count}::int)`);
  const { id } = await upload("ann", "deals.contract", "x", "new");
  const [{ uploader }] = await db.execute(sql`select uploader from files`);

  await waiting("big", uploader, 1, WAITING.person.bytes);
  await upload("ann", "deals.contract", "x", "newer");
  expect(await stored()).toEqual(["new", "newer"]);
  await waiting("small", uploader, WAITING.person.count, 1);
  await upload("ann", "deals.contract", "x", "newest");
  expect((await stored()).slice(0, 4)).toEqual(["new", "newer", "newest", "small"]);
  expect(await stored()).toHaveLength(WAITING.person.count);

  await waiting("visitors’", "visitor", 1, WAITING.visitors.bytes);
  const refused = await ask("anonymous", "?resource=deals&field=contract&name=a", { method: "POST", body: "x" });
  expect([refused.status, (await stored()).length]).toEqual([429, WAITING.person.count + 1]);

  await db.execute(sql`update files set expires_at = now() - interval '1 second' where id = ${id}`);
  expect((await refuses("ann", edit("one", { contract: id }))).message).toContain(NO_SUCH_FILE);
  while (await sweepFiles(db, inDays(1.01)));
  expect(await stored()).toEqual([]);
});

test("a file cannot be required of everyone who joins", async () => {
  const { refuses } = await fileStage();
  for (const type of ["people", "assignments"]) {
    const { problems } = await refuses(
      "operator",
      edit(type, { fields: { scan: { type: "file", required: true } } }, "types"),
    );
    expect(problems).toEqual([{ path: ["fields", "scan", "required"], message: expect.stringContaining("register") }]);
  }
});
