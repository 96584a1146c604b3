import assert from "node:assert/strict";
import { reportAgainst } from "../against-baseline";
import type { Bench } from "../bench";
import { read } from "../http";

/** Each page, with something that it shows only when it has loaded its rows. */
const PAGES: Record<string, [path: string, shows: RegExp]> = {
  Home: ["/", /Album \d/],
  People: ["/people", /p\d+@example\.test/],
  "A project": ["/projects/album-0", /Album 0[^]*Manager/],
  "Its crew": ["/projects/album-0/crew", /Pia One[^]*Drummer/],
};

/** The whole HTML of a first visit. */
export async function pages({ servers }: Bench): Promise<void> {
  const { served, baseline } = await servers();
  for (const caller of [served.p1, served.admin]) {
    for (const [name, [path, shows]] of Object.entries(PAGES)) {
      const call = caller.page(path);
      assert.ok(shows.test(await read(call)), `${path} does not show ${shows}`);
      await reportAgainst(baseline, { [`${name}, ${caller.who}`]: call }, { rounds: 100, atMost: 5 });
    }
  }
  const home = served.p0.page("/");
  assert.match(await read(home), /Recent/);
  await reportAgainst(baseline, { "Home, p0, who reads one project's audit log": home }, { rounds: 100, atMost: 5 });
}
