import { randomInt } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { launch, root } from "../launch.js";
import { ensureInstalled } from "./install.js";
import { runVitest } from "./suites.js";

// Runs the property tests with one fresh seed after another. The round that is under way when time is up finishes.
await launch(async () => {
  const { values, positionals } = parseArgs({
    options: { minutes: { type: "string", default: "60" }, workers: { type: "string" } },
    allowPositionals: true,
  });
  if (!(Number(values.minutes) > 0)) throw new Error("--minutes takes a number above 0.");
  if (!/^[1-9]\d*$/.test(values.workers ?? "1")) throw new Error("--workers takes a whole number above 0.");
  const files = propertyTests().filter((file) => positionals.length === 0 || positionals.some((s) => file.includes(s)));
  if (files.length === 0) throw new Error(`No property test has ${positionals.join(" or ")} in its path.`);
  await ensureInstalled();

  const end = Date.now() + Number(values.minutes) * 60_000;
  const scale = process.env.PROPERTY_SCALE ? `PROPERTY_SCALE=${process.env.PROPERTY_SCALE} ` : "";
  const workers = values.workers ? [`--maxWorkers=${values.workers}`] : [];
  const failures = [];
  let rounds = 0;
  try {
    do {
      const seed = String(randomInt(2, 2 ** 31));
      console.log(`\nSeed ${seed}`);
      const { failed, failedFiles } = await runVitest(["--reporter=dot", ...workers, ...files], {
        PROPERTY_SEED: seed,
      });
      rounds++;
      if (failed === 0) continue;
      const names = (failedFiles.length > 0 ? failedFiles : files).map((file) => `"${path.relative(".", file)}"`);
      failures.push(`${scale}PROPERTY_SEED=${seed} npx vitest run ${names.join(" ")}`);
    } while (Date.now() < end);
  } finally {
    // Also after Ctrl-C.
    console.log([`\nSeeds tried: ${rounds}. Failed: ${failures.length}.`, ...failures].join("\n"));
  }
  process.exitCode = failures.length > 0 ? 1 : 0;
});

/** @type {() => string[]} */
function propertyTests() {
  return ["app", "components", "db", "lib"]
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.test\.tsx?$/.test(file) && readFileSync(new URL(file, root), "utf8").includes('"fast-check"'));
}
