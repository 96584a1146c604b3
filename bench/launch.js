import { bundle } from "../bin/checkout/bundle.js";
import { ensureInstalled } from "../bin/checkout/install.js";
import { launch, root } from "../bin/launch.js";

// `node bench/launch.js seed …` runs bench/seed.ts, compiled as the commands are.
await launch(async () => {
  const [name] = process.argv.splice(2, 1);
  await ensureInstalled();
  await bundle({ [`bench/${name}`]: `bench/${name}.ts` });
  await import(new URL(`dist/bench/${name}.js`, root).href);
});
