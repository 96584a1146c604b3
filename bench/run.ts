import { parseArgs } from "node:util";
import { longWrites } from "@/bench/parts/long-writes";
import { plans } from "@/bench/parts/plans";
import { writes } from "@/bench/parts/writes";
import { Failure } from "@/lib/base/failure";
import { releaseFromHere } from "@/lib/entry/cli/cleanup";
import { openDatabase } from "@/lib/entry/cli/open-database";
import { config } from "@/lib/platform/config";
import { startBaseline } from "./baseline-server";
import type { Bench } from "./bench";
import { decisions } from "./parts/decisions";
import { exports } from "./parts/exports";
import { groups } from "./parts/groups";
import { imports } from "./parts/imports";
import { inspect } from "./parts/inspect";
import { lists } from "./parts/lists";
import { load } from "./parts/load";
import { pages } from "./parts/pages";
import { permissions } from "./parts/permissions";
import { queries } from "./parts/queries";
import { relations } from "./parts/relations";
import { reviews } from "./parts/reviews";
import { scale } from "./parts/scale";
import { scim } from "./parts/scim";
import { scripts } from "./parts/scripts";
import { search } from "./parts/search";
import { shares } from "./parts/shares";
import { script } from "./script";
import { serve } from "./served";

const PARTS = new Map(
  Object.entries({
    lists,
    queries,
    pages,
    permissions,
    inspect,
    load,
    search,
    shares,
    decisions,
    plans,
    relations,
    groups,
    reviews,
    scripts,
    imports,
    exports,
    writes,
    "long-writes": longWrites,
    scim,
    scale,
  }),
);

await script(async () => {
  const { positionals: chosen } = parseArgs({ allowPositionals: true });
  const unknown = chosen.find((name) => !PARTS.has(name));
  if (unknown) throw new Failure(`There is no part “${unknown}”. The parts are ${[...PARTS.keys()].join(", ")}.`);

  const { db, url: databaseUrl } = await openDatabase(config());
  let started: ReturnType<Bench["servers"]> | undefined;
  const start: Bench["servers"] = async () => {
    console.error("Building and starting the servers…");
    const served = await serve(db, databaseUrl);
    return { served, baseline: await startBaseline(databaseUrl, served.p1.id) };
  };
  for (const [name, part] of PARTS) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const [release, before] = [releaseFromHere(), started];
    await part({ db, databaseUrl, servers: () => (started ??= start()) });
    // The parts' own servers would together use up PostgreSQL's connections. Only the shared ones stay.
    if (started === before) await release();
  }
});
