import type { Bench } from "../bench";
import { checkLines } from "../expected";
import { fill, sizesAt } from "../fill";
import { report } from "../report";
import { serve } from "../served";
import { makeSibling } from "../sibling";
import { takeTurns } from "../timing";

/** Seeds a second workspace, which takes some minutes and about 7 GB. Each size gets a fresh server. */
export async function scale(bench: Bench): Promise<void> {
  console.error("Seeding ten times the projects and lines…");
  const { db, url } = await makeSibling(bench);
  await fill(db, sizesAt(10));
  const [usual, large] = [await serve(bench.db, bench.databaseUrl), await serve(db, url)];
  for (const who of ["p1", "p0", "admin"] as const) {
    const [small, big] = [usual[who].api("budget-lines"), large[who].api("budget-lines")];
    await checkLines(db, large[who], big);
    const time = await takeTurns([small, big], 500);
    const name = `Ten times the projects and lines, against the usual, ${who}`;
    report({ name, value: time(big), against: time(small), unit: "ms", target: { atMost: 1.5 } });
  }
}
