import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { launch, root } from "../launch.js";
import { ensureBuilt } from "./build.js";
import { ensureInstalled } from "./install.js";
import { run } from "./run.js";

/** @typedef {{ passed: number, failed: number }} Count A test that was skipped counts as failed. */

const REPORT = fileURLToPath(new URL("dist/test-report.json", root));

await launch(async () => {
  await ensureInstalled();
  // First, because it also writes the route types that the type check reads.
  await ensureBuilt();
  // Side by side, so that the checks use the moments in which the tests wait.
  const [checking, testing] = [runChecks(), runSuites()];
  // After Ctrl-C, the first to stop must not cut the other's clean-up short.
  await Promise.allSettled([checking, testing]);
  const [checks, suites] = [await checking, await testing];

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

/** @type {() => Promise<Record<string, boolean>>} */
async function runChecks() {
  return {
    Format: await tool("prettier", ["--check", "."]),
    Lint: await tool("eslint", ["--max-warnings=0", "."]),
    Types: await tool("tsc", []),
  };
}

/** @type {() => Promise<Record<string, Count>>} */
async function runSuites() {
  // The browser tests wait the most, so they run beside the checks.
  return { "Browser tests": await browserTests(), "Unit and database tests": await unitTests() };
}

/** @type {() => Promise<Count>} */
async function unitTests() {
  rmSync(REPORT, { force: true });
  const ok = await tool("vitest", ["run", "--reporter=default", "--reporter=json", `--outputFile.json=${REPORT}`]);
  /** @type {{ numPassedTests?: number, numTotalTests?: number }} */
  const { numPassedTests = 0, numTotalTests = 0 } = report();
  return count(ok, numPassedTests, numTotalTests - numPassedTests);
}

/** @type {() => Promise<Count>} */
async function browserTests() {
  rmSync(REPORT, { force: true });
  const ok = await tool("playwright", ["test", "--forbid-only", "--reporter=list,json"]);
  /** @type {{ stats?: Record<string, number> }} */
  const { stats: { expected = 0, unexpected = 0, flaky = 0, skipped = 0 } = {} } = report();
  return count(ok, expected, unexpected + flaky + skipped);
}

/**
 * A run can fail outside any test, as when a file does not load.
 * @type {(ok: boolean, passed: number, failed: number) => Count}
 */
function count(ok, passed, failed) {
  return { passed, failed: ok ? failed : Math.max(failed, 1) };
}

/** @type {() => object} */
function report() {
  return existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, "utf8")) : {};
}

/** @type {(name: string, args: string[]) => Promise<boolean>} */
function tool(name, args) {
  console.log(`\n> ${name}`);
  const program = fileURLToPath(new URL(`node_modules/.bin/${name}`, root));
  return run(process.execPath, [program, ...args], {
    env: { NODE_ENV: "test", PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT },
    output: 1,
  });
}
