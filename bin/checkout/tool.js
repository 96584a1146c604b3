import { fileURLToPath } from "node:url";
import { root } from "../launch.js";
import { run } from "./run.js";

/** TypeScript 7 checks the types, many times faster. ESLint needs TypeScript 6, whose program has the same name. */
const TSC = "typescript-native/bin/tsc";

/**
 * Runs one of the checkout's development tools, and says whether it succeeded.
 * @type {(name: string, args: string[], env?: Record<string, string>) => Promise<boolean>}
 */
export function tool(name, args, env) {
  console.log(`\n> ${name}`);
  const program = fileURLToPath(new URL(`node_modules/${name === "tsc" ? TSC : `.bin/${name}`}`, root));
  // With its small default, Node.js spends much of its time collecting short-lived objects.
  return run(process.execPath, ["--max-semi-space-size=64", program, ...args], {
    env: { NODE_ENV: "test", ...env },
    output: 1,
  });
}
