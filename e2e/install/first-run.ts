import { writeFile } from "node:fs/promises";
import { type Browser, expect } from "@playwright/test";
import sharp from "sharp";
import type { Place } from "./place";

const [EMAIL, PASSWORD] = ["mere@example.test", "four on the floor"];
const POSTERS = "{ format: 1, types: { posters: { scope: workspace, fields: { picture: { type: image } } } } }";

/** What a new user does with an installed Stagedoor. It must need no build, and write only to its data folder. */
export async function firstRun(place: Place, browser: Browser) {
  await writeFile(`${place.top}/posters.yaml`, POSTERS);
  const before = await place.files();
  const server = await place.start();
  const page = await browser.newPage({ baseURL: new URL(server.setupLink).origin });
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on("response", (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`));
  page.on("pageerror", (error) => faults.push(error.message));

  await page.goto(server.setupLink);
  await page.getByLabel("Workspace name").fill("Harbour Sound");
  await page.getByLabel("Your name").fill("Mere Tane");
  await page.getByLabel("E-mail").fill(EMAIL);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Create workspace" }).click();
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByLabel("E-mail").fill(EMAIL);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.getByRole("heading", { name: "Home" }).waitFor();
  await expect(page.getByRole("complementary")).toContainText("Harbour Sound");

  // Images need a native package, which the build leaves unbundled.
  await place.run("npx", "--no", "stagedoor", "apply", "../posters.yaml");
  const upload = await page.request.post("/api/files?resource=posters&field=picture&name=poster.png", {
    headers: { origin: new URL(server.setupLink).origin, "content-type": "image/png" },
    data: await sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } })
      .png()
      .toBuffer(),
  });
  expect(upload.status(), await upload.text()).toBe(201);

  await page.close();
  await server.stop();
  expect(faults).toEqual([]);
  expect(server.output()).not.toMatch(/Building|Installing|Cannot find|"level":"error"/);
  const after = await place.files();
  expect([...before, ...after].filter((file) => !before.has(file) || !after.has(file))).toEqual([]);
}
