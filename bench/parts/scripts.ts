import { ensureBuilt } from "@/lib/entry/cli/checkout";
import { firstLoads, MAX_FIRST_LOAD_KB } from "../first-loads";
import { report } from "../report";

const SHOWN = 3;

export async function scripts(): Promise<void> {
  await ensureBuilt();
  for (const { route, kB } of firstLoads().slice(0, SHOWN)) {
    const name = `JavaScript on first load of ${route}`;
    report({ name, value: kB, unit: "kB", target: { atMost: MAX_FIRST_LOAD_KB } });
  }
}
