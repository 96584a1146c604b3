import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { root } from "../launch.js";
import { tool } from "./tool.js";

/** What can change the verdict on an unchanged file without ESLint or Prettier noticing: plugins and Tailwind's theme. */
const CACHE_INPUTS = ["package-lock.json", "app/globals.css"];

/**
 * Runs every check that is not a test, and says which passed.
 * @type {() => Promise<Record<string, boolean>>}
 */
export async function runChecks() {
  return {
    Format: await tool("prettier", ["--check", ...cacheFlags("prettier"), "."]),
    Lint: await tool("eslint", ["--max-warnings=0", ...cacheFlags("eslint"), "."]),
    // The type check reads the routes' types, which only Next.js can write.
    Types: (await tool("next", ["typegen"], { NODE_ENV: "production" })) && (await tool("tsc", [])),
    "Unused code": await tool("knip", ["--no-progress", "--cache"]),
  };
}

/** @type {(name: string) => string[]} */
function cacheFlags(name) {
  const hash = createHash("sha256");
  for (const file of CACHE_INPUTS) hash.update(readFileSync(new URL(file, root)));
  const file = `node_modules/.cache/${name}/${hash.digest("hex").slice(0, 16)}`;
  return ["--cache", "--cache-strategy=content", `--cache-location=${file}`];
}
