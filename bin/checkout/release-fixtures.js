import { launch, root } from "../launch.js";
import { bundle } from "./bundle.js";
import { ensureInstalled } from "./install.js";

await launch(async () => {
  await ensureInstalled();
  // In a folder of its own, since the package takes dist/*.js.
  await bundle({ "releases/make": "lib/testing/releases/make.ts" });
  await import(new URL("dist/releases/make.js", root).href);
});
