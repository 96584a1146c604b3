import { parseArgs } from "node:util";
import { launch } from "../launch.js";
import { ensureBuilt } from "./build.js";
import { runChecks } from "./checks.js";
import { ensureInstalled } from "./install.js";
import { runPlaywright, runVitest } from "./suites.js";

await launch(async () => {
  const { values } = parseArgs({ options: { "no-browser": { type: "boolean" } } });
  const hasBrowser = !values["no-browser"];
  await ensureInstalled();
  // First, because a build empties the folder that holds the routes' types.
  if (hasBrowser) await ensureBuilt();
  // Side by side, so that each uses the moments in which the others wait.
  const running = /** @type {const} */ ([
    runChecks(),
    runVitest(["--reporter=default"]),
    hasBrowser ? runPlaywright() : undefined,
  ]);
  // After Ctrl-C, the first to stop must not cut the others' clean-up short.
  await Promise.allSettled(running);
  const [checks, unit, browser] = await Promise.all(running);
  const suites = { ...(browser && { "Browser tests": browser }), "Unit and database tests": unit };

  const counts = Object.values(suites);
  const total = {
    passed: counts.reduce((sum, { passed }) => sum + passed, 0),
    failed: counts.reduce((sum, { failed }) => sum + failed, 0),
  };
  console.log();
  for (const [name, ok] of Object.entries(checks)) console.log(`${name}: ${ok ? "ok" : "FAILED"}`);
  for (const [name, { passed, failed }] of Object.entries({ ...suites, "All tests": total })) {
    console.log(`${name}: ${passed} passed, ${failed} failed`);
  }
  process.exitCode = total.failed === 0 && Object.values(checks).every(Boolean) ? 0 : 1;
});
