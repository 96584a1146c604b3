import { execFile } from "node:child_process";
import { cp, readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { expect, test } from "../fixtures";
import { newPlace } from "./place";

test.use({ baseURL: "" });

test("the pages of one build work with another build of the same sources", async ({ browser }) => {
  const [place, other] = [await newPlace(), await newPlace()];
  try {
    const { stdout: files } = await promisify(execFile)("git", ["ls-files", "-z", "-co", "--exclude-standard"]);
    for (const file of files.split("\0").filter(Boolean)) await cp(file, `${other.folder}/${file}`);
    const settings = { STAGEDOOR_DATA_DIR: `${place.folder}/data` };
    const [built, here] = [`${other.folder}/bin/stagedoor.js`, `${process.cwd()}/bin/stagedoor.js`];
    const { origin } = new URL((await other.start([process.execPath, built], settings)).setupLink);
    const { setupLink } = await place.start([process.execPath, here], settings);
    expect(await readFile(`${other.folder}/.next/BUILD_ID`, "utf8")).toBe(await readFile(".next/BUILD_ID", "utf8"));

    // As a load balancer might: each page comes from this build, and its scripts and actions go to the other.
    const page = await browser.newPage();
    const statuses = new Set<number>();
    await page.route("**/*", async (route) => {
      if (route.request().isNavigationRequest()) return route.continue();
      const { pathname, search, host } = new URL(route.request().url());
      const headers = { ...(await route.request().allHeaders()), "x-forwarded-host": host };
      const response = await route.fetch({ url: origin + pathname + search, headers, maxRedirects: 0 });
      statuses.add(response.status());
      return route.fulfill({ response });
    });
    await page.goto(setupLink);
    await page.getByLabel("Workspace name").fill("Harbour Sound");
    await page.getByLabel("Your name").fill("Mere Tane");
    await page.getByLabel("E-mail").fill("mere@example.test");
    await page.getByLabel("Password").fill("four on the floor");
    await page.getByRole("button", { name: "Create workspace" }).click();
    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByLabel("E-mail").fill("mere@example.test");
    await page.getByLabel("Password").fill("four on the floor");
    await page.getByRole("button", { name: "Sign in", exact: true }).click();
    await expect(page.getByRole("heading", { name: "Home" })).toBeVisible({ timeout: 60_000 });
    expect([...statuses].filter((status) => status >= 400)).toEqual([]);
    await page.close();
  } finally {
    await other.remove();
    await place.remove();
  }
});
