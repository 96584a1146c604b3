import { contents } from "@/lib/testing/contents";
import { expect, test } from "./fixtures";

const signedInAs = async (page) => (await (await page.request.get("/api/auth/session")).json())?.user?.email;

test("each page is signed in as its own person, and a plain page as nobody", async ({ page, pageAs }) => {
  const [ada, dex] = [await pageAs("ada"), await pageAs("dex@example.test")];
  expect(await signedInAs(ada)).toBe("ada@example.test");
  expect(await signedInAs(dex)).toBe("dex@example.test");
  await page.goto("/");
  await expect(page).toHaveURL(/sign-in/);
  await expect(pageAs("nobody")).rejects.toThrow("Nobody in this workspace has the e-mail nobody@");
});

test("a restart keeps the workspace and the sessions", async ({ pageAs, stagedoor }) => {
  const dex = await pageAs("dex");
  const before = await contents(stagedoor.db);
  await stagedoor.restart();
  await dex.goto("/");
  await expect(dex.getByRole("main").getByText("Night Drive").first()).toBeVisible();
  expect(await contents(stagedoor.db)).toEqual(before);
});

test.describe("a workspace given as text", () => {
  test.use({
    workspace: {
      text: "{ format: 1, people: [{ email: kim@example.test, name: Kim, roles: [administrator], password: from the file }] }",
    },
  });

  test("holds only its own people, with their passwords", async ({ pageAs, stagedoor }) => {
    expect(await stagedoor.passwordOf("kim")).toBe("from the file");
    expect(await signedInAs(await pageAs("kim"))).toBe("kim@example.test");
    expect((await contents(stagedoor.db)).people).toHaveLength(1);
  });
});

test.describe("an empty workspace", () => {
  test.use({ workspace: null });

  test("gives a setup link that opens", async ({ page, stagedoor }) => {
    await page.goto(await stagedoor.setupLink());
    await expect(page.getByLabel("E-mail")).toBeVisible();
  });
});

test.describe("two people whose e-mails start alike", () => {
  const people = ["one", "two"].map((name) => ({ email: `kim@${name}.test`, name }));
  test.use({ workspace: { text: JSON.stringify({ format: 1, people }) } });

  test("are told apart only by the whole e-mail", async ({ stagedoor }) => {
    await expect(stagedoor.passwordOf("kim")).rejects.toThrow("could be kim@one.test or kim@two.test");
    expect(await stagedoor.passwordOf("KIM@two.test")).not.toBe("");
  });
});
