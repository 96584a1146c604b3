// Everything in bin is plain JavaScript, because it runs before anything is installed or compiled.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = new URL("..", import.meta.url);

/**
 * Sets up the environment that every entry point shares, and turns a failure into a message.
 * @param {(place: { checkout: boolean }) => Promise<void>} main A package, unlike a checkout, has nothing to build.
 * @returns {Promise<void>}
 */
export async function launch(main) {
  process.env.STAGEDOOR_APP_DIR = fileURLToPath(root);
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  try {
    const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
    if (major < 20 || (major === 20 && minor < 19)) {
      throw new Error(`Stagedoor needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
    }
    await main({ checkout: existsSync(new URL("bin/checkout", root)) });
  } catch (error) {
    console.error(error instanceof Error ? error.message : String(error));
    process.exit(1);
  }
}
