import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

/** The server of another release knows none of this page's actions. */
async function saveAfterUpgrade(page: Page, save: () => Promise<void>) {
  await page.route("**/*", (route) => {
    const headers = route.request().headers();
    const action = headers["next-action"];
    return route.continue({ headers: action ? { ...headers, "next-action": "0".repeat(action.length) } : headers });
  });
  await save();
  const notice = page.getByRole("listitem").filter({ hasText: "Stagedoor has been updated" });
  await expect(notice).toBeVisible();
  const button = page.getByRole("main").getByRole("button", { name: /^(Add project|Save)$/ });
  await expect(async () => {
    const [toast, box] = [await notice.boundingBox(), await button.boundingBox()];
    expect(toast.y + toast.height).toBeLessThanOrEqual(page.viewportSize().height);
    expect(toast.y >= box.y + box.height || toast.y + toast.height <= box.y).toBe(true);
  }).toPass();
  await page.unrouteAll();
  page.once("dialog", (question) => question.accept());
  await Promise.all([page.waitForEvent("load"), notice.getByRole("button", { name: "Reload" }).click()]);
}

test("a tab that was left open over an upgrade is told to reload, and keeps what was typed", async ({ pageAs }) => {
  const ada = await pageAs("ada");
  await ada.setViewportSize({ width: 390, height: 600 });
  await ada.goto("/new/projects");
  const name = ada.getByRole("textbox", { name: "Name", exact: true });
  await name.fill("Half a thought");
  await saveAfterUpgrade(ada, () => name.press("Enter"));
  await expect(name).toHaveValue("Half a thought");
  await name.press("Enter");
  await expect(ada.getByRole("heading", { name: "Half a thought" })).toBeVisible();

  await ada.goto("/roles/drummer");
  await name.fill("Percussionist");
  await saveAfterUpgrade(ada, () => ada.getByRole("button", { name: "Save", exact: true }).click());
  await expect(name).toHaveValue("Percussionist");
});

test("an idle connection is kept for longer than a load balancer keeps it", async ({ request }) => {
  expect((await request.get("/api/health")).headers()["keep-alive"]).toBe("timeout=620");
});
