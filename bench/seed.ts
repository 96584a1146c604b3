import { parseArgs } from "node:util";
import { Failure } from "@/lib/base/failure";
import { openDatabase } from "@/lib/entry/cli/open-database";
import { config } from "@/lib/platform/config";
import { fill, sizesAt } from "./fill";
import { script } from "./script";

const SMALLEST = 0.01;

await script(async () => {
  const { values, positionals } = parseArgs({ options: { scale: { type: "string" } }, allowPositionals: true });
  const scale = Number(values.scale ?? positionals[0] ?? 1);
  if (!Number.isFinite(scale) || scale < SMALLEST) throw new Failure(`The scale is a number from ${SMALLEST} up.`);

  const sizes = sizesAt(scale);
  console.error("Seeding…");
  await fill((await openDatabase(config())).db, sizes);
  console.log(
    Object.entries(sizes)
      .map(([name, size]) => `${size.toLocaleString("en")} ${name}`)
      .join(", "),
  );
});
