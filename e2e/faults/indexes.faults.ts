import { sql } from "drizzle-orm";
import { call, expect, hold, STUDIO, test, WAYS } from "./fixtures";

const NOTES = { key: "notes", fields: { title: { type: "text", indexed: true } } };

for (const [way, isPooled] of WAYS) {
  test.describe(`the building of an index, ${way},`, () => {
    test.use({ isPooled });

    test("lets records be written, and is finished by the next start after PostgreSQL has crashed", async ({
      external,
      site,
    }) => {
      const { db } = external;
      const validity = async () =>
        (
          await db.execute(
            sql`select indisvalid from pg_index join pg_class on oid = indexrelid where relname like 'indexed%'`,
          )
        ).map(({ indisvalid }) => indisvalid);
      await site.run(["apply", STUDIO]);
      const [ada, server] = [await site.keyOf("ada"), await site.start()];
      const before = (await validity()).length;

      // The build waits for this writer, which the crash ends.
      await hold(db, "lock table records in row exclusive mode");
      const saved = call(server, ada, "POST types", NOTES).catch(() => null);
      await expect.poll(validity).toContain(false);
      expect((await call(server, ada, "POST notes", { title: "Meanwhile" })).status).toBe(201);

      await external.stop();
      await saved;
      await server.stop();
      await external.start();
      await expect.poll(() => validity().catch(() => [])).toContain(false);
      // PgBouncer turns clients away for a while after its logins have failed, and a start then ends.
      await expect(() => site.start()).toPass({ timeout: 60_000 });
      expect(await validity()).toEqual(Array(before + 2).fill(true));
    });
  });
}
