import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { invitations, throttles } from "@/db/schema";
import { mailPasswordLink } from "@/lib/accounts/password/mail-password-link";
import { invite, resendInvitation } from "@/lib/domain/invitations/invite";
import { contentsWithAccounts } from "@/lib/testing/accounts";
import { testMailbox } from "@/lib/testing/mailbox";
import { testWorkspace } from "@/lib/testing/workspace";

const { collect } = testMailbox();
const helpdesk = (name: string) => ({ email: `${name}@example.test`, roles: ["helpdesk"] });

test("the sixth link to one address is refused and changes nothing, and other addresses still get theirs", async () => {
  const { db, as } = await testWorkspace();
  const ada = await as("ada");
  await invite(ada, helpdesk("sam"));
  const [{ id }] = await db.select().from(invitations);
  for (let count = 0; count < 4; count++) expect((await resendInvitation(ada, id)).ok).toBe(true);
  const before = await contentsWithAccounts(db);
  expect(await resendInvitation(ada, id)).toMatchObject({
    reason: "throttled",
    message: expect.stringMatching(/this address 5 links.*10 minutes/),
  });
  expect(await contentsWithAccounts(db)).toEqual(before);
  expect((await invite(ada, helpdesk("kit"))).ok).toBe(true);
  expect(await collect(db)).toHaveLength(6);
});

test("invitations and password links share their sender's limit, which binds nobody else", async () => {
  const { db, as } = await testWorkspace();
  const ada = await as("ada");
  await mailPasswordLink(ada, "dex@example.test");
  const spentButOne = sql`throttles.until + 1998 * interval '1 minute'`;
  await db.update(throttles).set({ until: spentButOne }).where(eq(throttles.address, ""));
  expect((await invite(ada, helpdesk("sam"))).ok).toBe(true);

  const before = await contentsWithAccounts(db);
  const refused = { reason: "throttled", message: expect.stringContaining("2,000 links") };
  expect(await invite(ada, helpdesk("kit"))).toMatchObject(refused);
  expect(await mailPasswordLink(ada, "sol@example.test")).toMatchObject(refused);
  expect(await contentsWithAccounts(db)).toEqual(before);
  expect((await invite(await as("hana"), helpdesk("kit"))).ok).toBe(true);
  expect(await collect(db)).toHaveLength(3);
});
