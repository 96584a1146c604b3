import { readFile, writeFile } from "node:fs/promises";
import { phonePhoto } from "@/lib/testing/images";
import { expect, test } from "./fixtures";

test.use({ workspace: { file: "db/templates/studio.yaml" } });

const file = (name: string, content: string | Buffer, mimeType = "text/html") => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

test("a contract is chosen, survives a failed save, and downloads only for those who see it", async ({ pageAs }) => {
  const [olu, dex] = [await pageAs("olu"), await pageAs("dex")];
  await olu.goto("/edit/bookings/drums-day-1");
  const contract = olu.getByLabel("Contract", { exact: true });
  const save = olu.getByRole("button", { name: "Save changes" });
  await expect(contract).toBeEnabled();

  // More than Next.js would buffer of a request that passed through proxy.ts.
  const content = "<script>alert(1)</script>".padEnd(11_000_000);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await olu.route("**/api/files?*", (route) => held.then(() => route.continue()), { times: 1 });
  await contract.setInputFiles(file("slow.html", "Slow"));
  await expect(olu.getByRole("progressbar", { name: "Uploading" })).toBeVisible();
  await save.click();
  await expect(olu.getByText("This is still uploading.")).toBeVisible();
  release();
  await expect(contract).toHaveAccessibleDescription("slow.html 4 bytes");

  const path = test.info().outputPath("Contrato Ibáñez.html");
  await writeFile(path, content);
  const choosing = olu.waitForEvent("filechooser");
  await contract.press("Space");
  await (await choosing).setFiles(path);
  await expect(contract).toHaveAccessibleDescription("Contrato Ibáñez.html 10.5 MB");
  await olu.route("**/edit/**", (route) => route.abort(), { times: 1 });
  await save.click();
  await expect(olu.getByText("The server did not answer")).toBeVisible();
  await save.click();

  const link = olu.getByRole("link", { name: "Contrato Ibáñez.html" });
  const [download] = await Promise.all([olu.waitForEvent("download"), link.click()]);
  expect(download.suggestedFilename()).toBe("Contrato Ibáñez.html");
  expect((await readFile(await download.path(), "utf8")) === content).toBe(true);
  const href = (await link.getAttribute("href"))!;
  expect((await olu.request.head(href)).headers()["content-security-policy"]).toMatch(/; sandbox$/);
  expect((await dex.request.get(href)).status()).toBe(404);
  expect(await (await dex.request.get("/records/bookings/drums-day-1")).text()).not.toContain("Contrato");

  await olu.goto("/records/bookings/drums-day-1/history");
  await expect(olu.getByText("Contrato Ibáñez.html (10.5 MB)")).toBeVisible();
});

test("a dropped photo becomes the avatar, until it is removed", async ({ pageAs }) => {
  const [dex, sol] = [await pageAs("dex"), await pageAs("sol")];
  await dex.goto("/account");
  const photo = dex.getByLabel("Photo", { exact: true });
  const save = dex.getByRole("button", { name: "Save changes" });
  await expect(photo).toBeEnabled();
  await photo.setInputFiles(file("me.png", "No picture", "image/png"));
  await expect(dex.getByText("“me.png” was not attached. This is not an image")).toBeVisible();

  const dataTransfer = await dex.evaluateHandle(
    (bytes) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([new Uint8Array(bytes)], "me.jpg"));
      return dragged;
    },
    [...(await phonePhoto())],
  );
  await photo.dispatchEvent("drop", { dataTransfer });
  await expect(photo).toHaveAccessibleDescription(/^me\.jpg \d+ bytes/);
  await save.click();
  await expect(dex.locator("img[src$=thumbnail]").first()).toBeVisible();

  await sol.goto("/people");
  const avatar = sol.getByRole("rowheader", { name: "Dex Moreau" }).locator("img");
  await expect(avatar).toHaveJSProperty("naturalHeight", 60);
  const thumbnail = (await avatar.getAttribute("src"))!;

  await dex.getByRole("button", { name: "Remove the photo" }).click();
  await expect(photo).toBeFocused();
  await save.click();
  await expect.poll(() => sol.evaluate(async (url) => (await fetch(url)).status, thumbnail)).toBe(404);
});
