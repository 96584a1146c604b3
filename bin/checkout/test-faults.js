import { fileURLToPath } from "node:url";
import { launch, root } from "../launch.js";
import { ensureInstalled } from "./install.js";
import { run } from "./run.js";

await launch(async () => {
  await ensureInstalled();
  const playwright = fileURLToPath(new URL("node_modules/.bin/playwright", root));
  const args = [playwright, "test", "--config=e2e/faults/playwright.config.ts", ...process.argv.slice(2)];
  process.exitCode = (await run(process.execPath, args, { output: 1 })) ? 0 : 1;
});
