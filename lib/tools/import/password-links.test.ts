import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { passwordLinks, people } from "@/db/schema";
import { setPassword } from "@/lib/accounts/password/set-password";
import { findNotLetIn } from "@/lib/entry/dashboard/without-account";
import { write } from "@/lib/rows/write/write";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { created, edited } from "@/lib/testing/changes";
import { testMailbox } from "@/lib/testing/mailbox";
import { testWorkspace } from "@/lib/testing/workspace";
import { mailPasswordLinks, passwordLinksFile } from "./password-links";

const { collect } = testMailbox();

async function withAdded(...names: string[]) {
  const workspace = await testWorkspace();
  const changes = names.map((name) => created("people", { name, email: `${name}@example.test` }));
  const { outcomes } = await write(await workspace.as("hana"), changes);
  return { ...workspace, hana: await workspace.as("hana"), ids: outcomes.map(({ id }) => id) };
}

test("whoever added people is reminded of those who cannot sign in, first of those who hold no link", async () => {
  const { db, as, hana, ids } = await withAdded("kit", "lu", "mo", "nia", "oz");
  const [kit, lu, mo, nia, oz] = ids;
  expect(await findNotLetIn(hana)).toMatchObject({ ids, haveLinks: false });
  expect(await findNotLetIn(await as("ada"))).toBeNull();

  await setPassword(db, mo, "plum kettle harbour");
  await write(hana, [edited("people", nia, { active: false })]);
  await db.update(people).set({ createdAt: "2020-01-01T00:00:00Z" }).where(eq(people.id, oz));
  expect(await mailPasswordLinks(hana, [kit])).toEqual({ sent: 1, reasons: [] });
  expect(await collect(db)).toMatchObject([{ to: ["kit@example.test"] }]);
  expect(await findNotLetIn(hana)).toMatchObject({ ids: [lu], haveLinks: false });

  const { csv } = await passwordLinksFile(hana, [lu, mo]);
  expect(csv.match(/\w+(?=@example.test,https)/g)).toEqual(["lu"]);
  expect(await findNotLetIn(hana)).toMatchObject({ ids: [kit, lu], haveLinks: true });
  await db.update(passwordLinks).set({ expiresAt: "2020-01-01T00:00:00Z" }).where(eq(passwordLinks.person, kit));
  expect(await findNotLetIn(hana)).toMatchObject({ ids: [kit], haveLinks: false });
});

test("someone who may not let a person in gets no link, and sends none", async () => {
  const { db, as, ids } = await withAdded("kit");
  const [dex, before] = [await as("dex"), await contentsWithAccounts(db)];
  expect((await passwordLinksFile(dex, ids)).csv).not.toContain("token");
  expect(await mailPasswordLinks(dex, ids)).toMatchObject({ sent: 0, reasons: [expect.any(String)] });
  expect(await contentsWithAccounts(db)).toEqual(before);
});
