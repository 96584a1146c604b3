import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "./fixtures";

const bearer = (key) => ({ headers: { authorization: `Bearer ${key}` } });

test("a key is made on the Account page, works beside the browser, and is revoked by staff", async ({
  pageAs,
  request,
}) => {
  const olu = await pageAs("olu");
  await olu.goto("/account");
  await olu.getByRole("button", { name: "New API key" }).click();
  const dialog = olu.getByRole("dialog");
  await dialog.getByLabel("Name").fill("Nightly report");
  await dialog.getByLabel("Last day").fill("2099-03-26");
  await dialog.getByLabel("Read-only").check();
  await dialog.getByLabel("Only for some resources").check();
  await dialog.getByRole("button", { name: "Make key" }).click();
  await expect(dialog.getByRole("alert")).toHaveText("Choose at least one.");
  await dialog.getByLabel("Budget lines").check();
  await dialog.getByRole("button", { name: "Make key" }).click();
  const key = await dialog.getByRole("code").innerText();
  await olu.mouse.click(5, 5);
  await olu.keyboard.press("Escape");
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(olu.getByRole("region", { name: "API keys" })).toContainText(
    "until 26 Mar 2099 · Only for Budget lines",
  );
  expect(await olu.content()).not.toContain(key);

  const line = "/api/v1/budget-lines/mics";
  expect((await request.get(line, bearer(key))).headers().etag).toBe('"1"');
  expect((await request.delete(line, bearer(key))).status()).toBe(403);
  const patch = { method: "PATCH", headers: { "content-type": "application/json" }, body: '{"amount":7}' };
  expect((await olu.request.fetch(line, { ...patch, headers: { origin: "http://localhost:1" } })).status()).toBe(403);
  const edited = await olu.evaluate(async ([url, init]) => (await fetch(url, init)).json(), [line, patch]);
  expect(edited).toMatchObject({ amount: 7, version: 2 });

  const ada = await pageAs("ada");
  await ada.goto("/people/olu@example.test");
  await ada.getByRole("button", { name: "Revoke Nightly report" }).click();
  await ada.getByRole("button", { name: "Revoke key" }).click();
  await expect(ada.getByText("API key revoked.")).toBeVisible();
  expect((await request.get(line, bearer(key))).status()).toBe(401);
});

test("with a key from the command line, the reference's examples run as they stand", async ({
  pageAs,
  stagedoor,
  request,
}) => {
  const { stdout } = await stagedoor.run("key", "ada@example.test");
  expect(stdout).toMatch(/^stagedoor_\w+\n$/);
  const env = { PATH: process.env.PATH, STAGEDOOR_KEY: stdout.trim() };
  const ada = await pageAs("ada");
  for (const [resource, statuses] of [
    ["", "200 200"],
    ["bookings", "200 200 200 201 200 204"],
    ["people", "200 200 200 201 200 204"],
    ["audit", "200 200 200"],
  ]) {
    await ada.goto(`/api-reference?resource=${resource}`);
    const seen = [];
    for (const command of await ada.getByRole("figure").getByRole("code").allTextContents()) {
      const run = await promisify(execFile)("sh", ["-c", `${command} -s -o /dev/null -w '%{http_code}'`], { env });
      seen.push(run.stdout);
    }
    expect(seen.join(" "), resource).toBe(statuses);
  }

  const metadata = await (await request.get("/.well-known/authzen-configuration")).json();
  expect(metadata.policy_decision_point).toBe(stagedoor.url);
  const huge = { ...bearer(env.STAGEDOOR_KEY), data: { title: "x".repeat(3_000_000) } };
  for (const url of ["/api/v1/bookings", metadata.access_evaluation_endpoint])
    expect((await request.post(url, huge)).status()).toBe(413);
  const filter = JSON.stringify({ id: { in: Array.from({ length: 1000 }, () => crypto.randomUUID()) } });
  expect((await request.get("/api/v1/people", { ...bearer(env.STAGEDOOR_KEY), params: { filter } })).status()).toBe(
    200,
  );
});
