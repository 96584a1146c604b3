import { expect, test } from "./fixtures";

test("a submit button stays under the pointer while the field before it is wrong", async ({ pageAs }) => {
  const page = await pageAs("ada");
  await page.goto("/people/dex@example.test");
  await page.getByRole("button", { name: "Give role" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Day rate").fill("-1");
  const submit = dialog.getByRole("button", { name: "Give role" });
  await submit.hover();
  const place = await submit.boundingBox();
  await page.mouse.down();
  await expect(dialog.getByLabel("Day rate")).toBeFocused();
  expect(await submit.boundingBox()).toEqual(place);
  await page.mouse.up();
  await expect(dialog.getByText("Choose a role.")).toBeVisible();
});

test("on a phone, a toast does not cover the buttons of the next dialog", async ({ pageAs }) => {
  const page = await pageAs("olu");
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/projects/night-drive/crew");
  await page.getByRole("button", { name: "Actions for Dex Moreau" }).click();
  await page.getByRole("menuitem", { name: "Take off the crew" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeInViewport({ ratio: 1 });
  await page.getByRole("button", { name: "Add people" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();

  // A modal dialog turns off the pointer elsewhere, which would hide the toast from the hit test.
  await page.addStyleTag({ content: "* { pointer-events: auto !important }" });
  const onTop = await page.getByRole("button", { name: "Add", exact: true }).evaluate((button) => {
    const { x, y, width } = button.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + 4)?.textContent;
  });
  expect(onTop).toBe("Add");
});
