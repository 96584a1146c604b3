#!/usr/bin/env node
import { launch, root } from "./launch.js";

await launch(async ({ checkout }) => {
  if (checkout) {
    const { ensureInstalled } = await import("./checkout/install.js");
    const { ensureBundled } = await import("./checkout/bundle.js");
    await ensureInstalled();
    await ensureBundled();
  }
  await import(new URL("dist/cli.js", root).href);
});
