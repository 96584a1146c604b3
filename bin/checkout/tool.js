import { fileURLToPath } from "node:url";
import { root } from "../launch.js";
import { run } from "./run.js";

/**
 * Runs one of the checkout's development tools, and says whether it succeeded.
 * @type {(name: string, args: string[], env?: Record<string, string>) => Promise<boolean>}
 */
export function tool(name, args, env) {
  console.log(`\n> ${name}`);
  const program = fileURLToPath(new URL(`node_modules/.bin/${name}`, root));
  // With its small default, Node.js spends much of its time collecting short-lived objects.
  return run(process.execPath, ["--max-semi-space-size=64", program, ...args], {
    env: { NODE_ENV: "test", ...env },
    output: 1,
  });
}
