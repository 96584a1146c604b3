import { execFile } from "node:child_process";
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { bundleFixtures } from "@/bin/checkout/bundle-fixtures.js";

test("the first flow in the docs passes in a project of one's own", async () => {
  test.slow();
  await bundleFixtures();
  // The package ships these declarations alone, so any other import would break a user's type check.
  const declared = await readFile("dist/testing.d.ts", "utf8");
  expect(new Set(declared.match(/(?<=(from |import\()")[^"]+/g))).toEqual(new Set(["@playwright/test"]));

  // Inside the checkout, so that its node_modules stand in for an install.
  const project = path.resolve(await mkdtemp("dist/own-project-"));
  try {
    const installed = `${project}/node_modules/stagedoor`;
    await mkdir(installed, { recursive: true });
    for (const file of ["package.json", "dist/testing.js"]) await cp(file, `${installed}/${file}`);
    for (const folder of ["bin", "db"]) await symlink(path.resolve(folder), `${installed}/${folder}`);
    await writeFile(`${project}/package.json`, "{}");
    const page = await readFile("docs/testing.md", "utf8");
    for (const [, name, text] of page.matchAll(/^`(\S+)`:\n\n```\w+\n(.*?)^```/gms)) {
      await writeFile(`${project}/${name}`, text!);
    }

    const playwright = path.resolve("node_modules/@playwright/test/cli.js");
    const { stdout } = await promisify(execFile)(process.execPath, [playwright, "test", "--reporter=json"], {
      cwd: project,
      env: { PATH: process.env.PATH, HOME: process.env.HOME, STAGEDOOR_BROWSER: process.env.STAGEDOOR_BROWSER },
    }).catch((failed) => failed);
    const { stats, errors, suites } = JSON.parse(stdout);
    expect(stats, JSON.stringify({ errors, suites })).toMatchObject({ expected: 1, unexpected: 0 });
  } finally {
    await rm(project, { recursive: true });
  }
});
