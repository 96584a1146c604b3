import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { mailPasswordLink } from "@/lib/accounts/password/password-link";
import { invite, resendInvitation } from "@/lib/domain/invitations/invite";
import { listInvitations } from "@/lib/domain/invitations/list-invitations";
import { loadSignInHelp } from "@/lib/domain/people/sign-in-help";
import { findNotLetIn } from "@/lib/entry/dashboard/without-account";
import { created } from "@/lib/testing/changes";
import { testMailbox } from "@/lib/testing/mailbox";
import { stage } from "@/lib/testing/stage";
import { troubledMail } from "./mail-status";

const { collect, server } = testMailbox();
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);
const NO_MAILBOX = { hasFailed: true, reason: expect.stringMatching(/refused the address.*550.*No such mailbox/) };
const AWAY = expect.stringContaining("ECONNREFUSED");

let log;
beforeEach(() => void (log = vi.spyOn(console, "error").mockImplementation(() => {})));
afterEach(() => log.mockRestore());

test("an invitation's mail is waiting, then undelivered with the last reason, and only its present link counts", async () => {
  const { db, as } = await stage();
  const listed = async () => (await listInvitations(await as("olu"))).items[0];
  await invite(await as("olu"), { email: "sam@example.test", roles: ["drummer"], project: "night-drive" });
  expect((await listed()).mail).toEqual({ hasFailed: false, reason: null });
  await server().stop();
  await collect(db);
  await server().start();
  expect((await listed()).mail).toEqual({ hasFailed: false, reason: AWAY });
  expect(await collect(db, inDays(8))).toEqual([]);
  expect((await listed()).mail).toEqual({ hasFailed: true, reason: AWAY });

  await resendInvitation(await as("olu"), (await listed()).id);
  expect(await collect(db)).toHaveLength(1);
  expect((await listed()).mail).toBeUndefined();
});

test("a password link that no mailbox takes shows to those who may send one, and to administrators", async () => {
  const { db, as, accepts } = await stage();
  const { id } = await accepts("hana", created("people", { name: "Nobody", email: "nobody@example.test" }));
  await mailPasswordLink(await as("hana"), id);
  expect(await troubledMail(await as("ada"))).toEqual([]);
  await collect(db);
  const failed = [{ ...NO_MAILBOX, count: 1 }];
  expect((await loadSignInHelp(await as("hana"), id)).unsent).toEqual(failed);
  expect((await findNotLetIn(await as("hana"))).unsent).toEqual(failed);
  expect(await troubledMail(await as("ada"))).toEqual(failed);
  expect((await loadSignInHelp(await as("dex"), id)).unsent).toBeUndefined();
  expect(await troubledMail(await as("hana"))).toEqual([]);
});
