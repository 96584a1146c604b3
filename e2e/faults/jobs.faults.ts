import { once } from "node:events";
import { createServer } from "node:net";
import { eq, isNotNull } from "drizzle-orm";
import { jobs, throttles } from "@/db/schema";
import { startMailServer } from "@/lib/testing/mail-server";
import { call, expect, STUDIO, test, WAYS } from "./fixtures";

/** A mail server that greets, and then never answers. */
async function silentMailServer() {
  const callers = [];
  const server = createServer(
    (socket) => callers.push(socket.on("error", () => {}).resume()) && socket.write("220 Hello\r\n"),
  );
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { url: `smtp://127.0.0.1:${server.address().port}`, callers };
}

for (const [way, isPooled] of WAYS) {
  test.describe(`a mail that hangs, ${way},`, () => {
    test.use({ isPooled });

    test("holds up no other kind of job, stays with one server, and is sent by another after kill -9", async ({
      external: { db },
      site,
    }) => {
      const [silent, working] = [await silentMailServer(), await startMailServer()];
      const makeDue = (kind) => db.update(jobs).set({ dueAt: new Date().toISOString() }).where(eq(jobs.kind, kind));
      const mail = async () => (await db.select().from(jobs).where(isNotNull(jobs.payload)))[0];
      await site.run(["apply", STUDIO]);
      const [ada, one] = [await site.keyOf("ada"), await site.start({ SMTP_URL: silent.url })];
      const invitation = { email: "sam@example.test", roles: ["helpdesk"] };
      expect((await call(one, ada, "POST invitations", invitation)).status).toBe(201);
      await expect.poll(() => silent.callers.length).toBe(1);

      await test.step("the server that waits still sweeps", async () => {
        await db.insert(throttles).values({ kind: "paid", account: "", address: "", until: "2020-01-01T00:00Z" });
        await makeDue("counter sweep");
        await expect.poll(() => db.$count(throttles, eq(throttles.kind, "paid"))).toBe(0);
      });

      await test.step("it renews its lease, and a second server leaves the mail alone", async () => {
        await site.start({ SMTP_URL: working.url });
        const { dueAt } = await mail();
        await expect.poll(async () => (await mail()).dueAt, { timeout: 60_000 }).not.toBe(dueAt);
        expect([(await mail()).attempts, working.received]).toEqual([1, []]);
      });

      await test.step("once it is killed and its lease is over, the second sends the mail", async () => {
        await one.stop("SIGKILL");
        expect(Date.parse((await mail()).dueAt)).toBeLessThanOrEqual(Date.now() + 60_000);
        // This stands for the rest of the lease's minute.
        await makeDue("mail");
        await expect.poll(mail).toBeUndefined();
        expect(working.received).toMatchObject([{ to: [invitation.email] }]);
        expect((await fetch(working.received[0].link)).status).toBe(200);
      });
      await working.stop();
    });
  });
}
