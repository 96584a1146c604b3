import { fileURLToPath } from "node:url";
import { launch, root } from "../launch.js";
import { ensureInstalled } from "./install.js";
import { run } from "./run.js";

// Runs a Playwright suite that `npm test` leaves out.
await launch(async () => {
  await ensureInstalled();
  const playwright = fileURLToPath(new URL("node_modules/.bin/playwright", root));
  const args = [playwright, "test", ...process.argv.slice(2)];
  process.exitCode = (await run(process.execPath, args, { output: 1 })) ? 0 : 1;
});
