import { writeFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { stagedoorCommand } from "@/lib/testing/command";
import { contents } from "@/lib/testing/database";
import { testFolder } from "@/lib/testing/folder";
import { testWorkspace } from "@/lib/testing/workspace";

const NOTES = `
format: 1
types:
  notes: { scope: workspace, fields: { title: { type: text }, body: { type: text } } }
records:
  - { type: notes, key: first, values: { title: First, body: Kept } }
`;

async function apply(url, text, ...flags) {
  const file = `${await testFolder()}/workspace.yaml`;
  await writeFile(file, text);
  return stagedoorCommand(["apply", file, ...flags], { DATABASE_URL: url }).ended;
}

test("a dry run prints what the real run then does, and changes nothing", async () => {
  const { db, url } = await testWorkspace("format: 1");
  const before = await contents(db);
  const dry = await apply(url, NOTES, "--dry-run");
  expect(await contents(db)).toEqual(before);

  expect(dry.stdout).toMatch(/note/i);
  const [summary, impact] = dry.stdout.split("Impact:\n");
  expect(impact).toBe("  Nobody gains or loses anything.\n");
  expect(await apply(url, NOTES)).toEqual({ code: 0, stdout: summary, stderr: "" });
  expect((await contents(db)).records).toHaveLength(1);
});

test("stored values are dropped only with --allow-data-loss", async () => {
  const { db, url } = await testWorkspace(NOTES);
  const narrower = "{ format: 1, types: { notes: { scope: workspace, fields: { title: { type: text } } } } }";
  const before = await contents(db);
  expect(await apply(url, narrower)).toMatchObject({ code: 1, stdout: "" });
  expect(await contents(db)).toEqual(before);

  expect((await apply(url, narrower, "--allow-data-loss")).code).toBe(0);
  expect(JSON.stringify((await contents(db)).records)).not.toContain("Kept");
});

test.each(["no such.yaml", "package.json/below.yaml"])("the missing file %s is named", async (file) => {
  expect(await stagedoorCommand(["apply", file], {}).ended).toEqual({
    code: 1,
    stdout: "",
    stderr: `Cannot read ${file}: there is no such file.\n`,
  });
});
