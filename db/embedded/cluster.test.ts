import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { expect, onTestFinished, test } from "vitest";
import { throwawayFolder } from "@/lib/platform/throwaway-folder";
import { installedBuilds, packagedBuild } from "./builds";
import { buildFor, openCluster } from "./cluster";
import { ensureRunning } from "./server";

async function newFolder() {
  const { folder, remove } = await throwawayFolder("cluster");
  onTestFinished(remove);
  return folder;
}

/** Puts programs on the PATH that claim this version, and can do nothing else. */
async function pretendInstalled(version) {
  const [bin, { PATH }] = [await newFolder(), process.env];
  const script = `#!/bin/sh\n[ "$1" = --version ] && echo "postgres (PostgreSQL) ${version}"\n`;
  for (const name of ["postgres", "initdb", "pg_ctl"]) await writeFile(`${bin}/${name}`, script, { mode: 0o755 });
  Object.assign(process.env, { PATH: `${bin}:${PATH}` });
  onTestFinished(() => void Object.assign(process.env, { PATH }));
  return bin;
}

async function clusterOfVersion(major, ...files) {
  const folder = await newFolder();
  await mkdir(`${folder}/postgres`);
  for (const name of ["PG_VERSION", "stagedoor.password", ...files])
    await writeFile(`${folder}/postgres/${name}`, `${major}\n`);
  return openCluster(folder);
}

test("a new data folder takes the machine's newest PostgreSQL that works, or else the one from npm", async () => {
  const expected = (await installedBuilds())[0] ?? (await packagedBuild());
  const broken = await pretendInstalled("99.1");
  expect((await installedBuilds())[0]).toMatchObject({ bin: broken, major: 99 });
  const cluster = await openCluster(await newFolder());
  expect(await buildFor(cluster)).toEqual(expected);
  expect(Number(await readFile(`${cluster.folder}/PG_VERSION`, "utf8"))).toBe(expected.major);
  expect(existsSync(`${cluster.folder}.new`)).toBe(false);
});

test("one older than 15 is passed over", async () => {
  const old = await pretendInstalled("14.9");
  expect((await installedBuilds()).map(({ bin }) => bin)).not.toContain(old);
});

test("of two builds of a folder's version, it is opened by the kind that made it", async () => {
  const packaged = await packagedBuild();
  const installed = await pretendInstalled(`${packaged.major}.1`);
  expect(await buildFor(await clusterOfVersion(packaged.major))).toEqual(packaged);
  expect(await buildFor(await clusterOfVersion(packaged.major, "stagedoor.installed"))).toMatchObject({
    bin: installed,
  });
});

test("a folder whose version is missing says what to install, and stays as it is", async () => {
  const cluster = await clusterOfVersion(98, "postmaster.pid");
  const before = await readdir(cluster.folder);
  await expect(ensureRunning(cluster)).rejects.toThrow(/made by PostgreSQL 98.+the package postgresql-98/);
  expect(await readdir(cluster.folder)).toEqual(before);
});
