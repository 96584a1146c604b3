import { readFile, writeFile } from "node:fs/promises";
import { root } from "../launch.js";
import { bundle } from "./bundle.js";

const ENTRY = "lib/testing/browser/index.ts";

/**
 * Makes `stagedoor/testing`: dist/testing.js and its declarations.
 * @type {() => Promise<void>}
 */
export async function bundleFixtures() {
  await bundle({ testing: ENTRY });
  const { default: ts } = await import("typescript");
  const { outputText } = ts.transpileDeclaration(await readFile(new URL(ENTRY, root), "utf8"), {});
  const file = new URL("dist/testing.d.ts", root);
  // Left alone if it is current, because `npm pack` may be reading it.
  if (outputText !== (await readFile(file, "utf8").catch(() => null))) await writeFile(file, outputText);
}
