import { spawnSync } from "node:child_process";
import { readdir, utimes, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { testFolder } from "@/lib/testing/folder";
import { withLock } from "./file-lock";

test("contenders take turns", async () => {
  const folder = await testFolder();
  let counter = 0;
  const increment = async () => {
    const read = counter;
    await sleep(10);
    counter = read + 1;
  };
  await Promise.all(Array.from({ length: 8 }, () => withLock(folder, increment)));
  expect(counter).toBe(8);
});

test("the claim of a dead process is ignored, also when another process now has its id", async () => {
  const folder = await testFolder();
  await writeFile(`${folder}/${spawnSync("true").pid}-dead`, "");
  await writeFile(`${folder}/${process.pid}-reused`, "");
  await utimes(`${folder}/${process.pid}-reused`, 0, 0);
  expect(await withLock(folder, () => readdir(folder))).toHaveLength(1);
});

test("work that fails gives the lock back", async () => {
  const folder = await testFolder();
  await expect(withLock(folder, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(await readdir(folder)).toEqual([]);
});
