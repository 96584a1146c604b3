import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { root } from "../launch.js";
import { tool } from "./tool.js";

/** @typedef {{ passed: number, failed: number }} Count A test that was skipped counts as failed. */

const UNIT_REPORT = fileURLToPath(new URL("dist/unit-report.json", root));
const BROWSER_REPORT = fileURLToPath(new URL("dist/browser-report.json", root));

/** @type {(args: string[], env?: Record<string, string>) => Promise<Count & { failedFiles: string[] }>} */
export async function runVitest(args, env) {
  rmSync(UNIT_REPORT, { force: true });
  const report = ["--reporter=json", `--outputFile.json=${UNIT_REPORT}`];
  // The runners share the terminal, so none may redraw it. As in CI, Vitest also refuses `.only`.
  const ok = await tool("vitest", ["run", ...report, ...args], { CI: "1", ...env });
  /** @type {{ numPassedTests?: number, numTotalTests?: number, testResults?: { name: string, status: string }[] }} */
  const { numPassedTests = 0, numTotalTests = 0, testResults = [] } = read(UNIT_REPORT);
  const failedFiles = testResults.filter(({ status }) => status === "failed").map(({ name }) => name);
  return { ...count(ok, numPassedTests, numTotalTests - numPassedTests), failedFiles };
}

/** @type {() => Promise<Count>} */
export async function runPlaywright() {
  rmSync(BROWSER_REPORT, { force: true });
  const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: BROWSER_REPORT, PLAYWRIGHT_FORCE_TTY: "0" };
  const ok = await tool("playwright", ["test", "--forbid-only", "--reporter=list,json"], env);
  /** @type {{ stats?: Record<string, number> }} */
  const { stats: { expected = 0, unexpected = 0, flaky = 0, skipped = 0 } = {} } = read(BROWSER_REPORT);
  return count(ok, expected, unexpected + flaky + skipped);
}

/**
 * A run can fail outside any test, as when a file does not load.
 * @type {(ok: boolean, passed: number, failed: number) => Count}
 */
function count(ok, passed, failed) {
  return { passed, failed: ok ? failed : Math.max(failed, 1) };
}

/** @type {(report: string) => object} */
function read(report) {
  return existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
}
