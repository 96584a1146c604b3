import { expect, STUDIO, test } from "./fixtures";
import { postmasterIn, signalFamily } from "./processes";
import { expectAllKept, startWriters } from "./writers";

const killPostmaster = ({ folder }) => process.kill(postmasterIn(folder), "SIGKILL");
const killDatabase = ({ folder }) => signalFamily(postmasterIn(folder), "SIGKILL");

for (const [victim, killsServer, kill] of [
  ["the server", true, undefined],
  ["the database's first process", false, killPostmaster],
  ["all the database's processes", false, killDatabase],
  ["the server and the database", true, killDatabase],
]) {
  test(`kill -9 of ${victim}, three times under writes, loses nothing that was acknowledged`, async ({ embedded }) => {
    await embedded.run(["apply", STUDIO]);
    const key = await embedded.keyOf("ada");
    let server = await embedded.start();
    const writers = startWriters(() => server, key);
    let written;
    try {
      for (let round = 0; round < 3; round++) {
        await writers.add(30);
        const [killed, ended] = [postmasterIn(embedded.folder), killsServer && server.stop("SIGKILL")];
        kill?.(embedded);
        if (await ended) server = await embedded.start();
        if (kill) await expect(() => expect(postmasterIn(embedded.folder)).not.toBe(killed)).toPass();
      }
      await writers.add(30);
    } finally {
      written = await writers.stop();
    }

    // The failures show that the kills met writes. A server that lives answers 503 for them, and nothing else.
    const failures = written.statuses.filter((status) => status !== 200 && status !== 201);
    if (killsServer) expect(failures.filter((status) => status !== 503)).toEqual(["no answer"]);
    else expect(failures).toEqual([503]);
    await expectAllKept(server, key, written.acknowledged);
    await embedded.run(["audit", "verify"]);
  });
}
