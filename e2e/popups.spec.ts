import { expect, ready, test } from "./fixtures";

test("a menu whose code comes on first use works by keyboard and gives the focus back", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.goto("/projects/night-drive/crew");
  const button = page.getByRole("button", { name: "Actions for Dex Moreau" });
  const menu = page.getByRole("menu", { name: "Actions for Dex Moreau" });
  await ready(page);

  for (const key of ["Enter", "Space", "ArrowDown"]) {
    await button.press(key);
    await expect(menu.getByRole("menuitem").first()).toBeFocused();
    await expect(button).toHaveAttribute("aria-expanded", "true");
    await page.keyboard.press("ArrowDown");
    await expect(menu.getByRole("menuitem").nth(1)).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(button).toBeFocused();
  }

  // As a finger does when it starts to scroll.
  await button.dispatchEvent("pointerdown", { pointerType: "touch" });
  await expect(button).toHaveAttribute("aria-expanded", "false");

  await button.click();
  await expect(menu).toBeFocused();
  await button.click();
  await expect(menu).toBeHidden();
});

test("a popover or a dialog that cannot load says so, keeps the page, and opens once it can", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.goto("/projects/night-drive/crew");
  const button = page.getByRole("button", { name: "Export" });
  await ready(page);

  await page.context().setOffline(true);
  await button.click();
  await expect(page.getByText("This did not load.")).toBeVisible();
  await expect(button).toHaveAttribute("aria-expanded", "false");

  await page.context().setOffline(false);
  await button.click();
  await expect(page.getByRole("dialog", { name: "Export" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();

  await page.context().setOffline(true);
  await page.getByRole("button", { name: "Add people" }).click();
  await expect(page.getByText("Part of this page did not load.")).toBeVisible();
  await expect(button).toBeVisible();
  await page.context().setOffline(false);
  await expect(page.getByRole("dialog", { name: /Add people/ })).toBeVisible();
});
