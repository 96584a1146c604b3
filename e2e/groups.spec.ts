import { expect, test } from "./fixtures";

test("staff on a phone put a group on three projects, and one membership gives and ends all three", async ({
  pageAs,
}) => {
  const [ada, remy] = [await pageAs("ada"), await pageAs("remy")];
  const opened = () =>
    Promise.all(
      ["night-drive", "paper-moons", "paper-moons-live"].map(async (key) =>
        (await remy.request.get(`/projects/${key}`)).status(),
      ),
    );
  await ada.setViewportSize({ width: 390, height: 844 });
  await ada.goto("/workspace/groups");
  await ada.getByRole("link", { name: "New group" }).first().click();
  await ada.getByLabel("Name").fill("Sound");
  await ada.getByRole("button", { name: /^(Create|Add) group/ }).click();

  await ada.getByRole("button", { name: "Give role" }).click();
  const dialog = ada.getByRole("dialog", { name: "Give Sound a role" });
  await dialog.getByLabel("Role", { exact: true }).selectOption("Sound tech");
  await dialog.getByRole("combobox", { name: "Projects" }).click();
  for (const name of ["Night Drive", "Paper Moons", "Paper Moons (live)"])
    await ada.getByRole("option", { name, exact: true }).click();
  await ada.getByRole("button", { name: "Done" }).click();
  await expect(dialog).toContainText("Whoever joins Sound later gets this too.");
  await dialog.getByRole("button", { name: "Give role" }).click();
  await expect(ada.getByRole("region", { name: "Roles" }).getByRole("listitem")).toHaveCount(3);

  await ada.getByRole("button", { name: "Add members" }).click();
  await ada.getByRole("combobox", { name: "Members" }).click();
  await ada.getByRole("option", { name: "Remy Lindqvist" }).click();
  await ada.getByRole("button", { name: "Done" }).click();
  await expect(ada.getByRole("list", { name: "Chosen" })).toHaveText("Remy Lindqvist remy@example.test");
  await ada.getByRole("button", { name: "Add 1 person" }).click();
  await expect(ada.getByRole("listitem", { name: "Remy Lindqvist" })).toBeVisible();
  expect(await opened()).toEqual([200, 200, 200]);
  const why = await ada.request.get("/access?person=remy@example.test&resource=projects&row=night-drive");
  expect(await why.text()).toContain("Remy Lindqvist is in Sound, which is Sound tech on Night Drive.");

  await ada.getByRole("button", { name: "Take out Remy Lindqvist" }).click();
  await ada.getByRole("button", { name: "Take out", exact: true }).click();
  await expect(ada.getByText("Took Remy Lindqvist out of Sound.")).toBeVisible();
  expect(await opened()).toEqual([404, 404, 404]);
});
