import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { appPath } from "@/lib/platform/config";

/** A package comes built, and without the sources or the means to build them. */
export function isCheckout(): boolean {
  return existsSync(appPath("bin", "checkout"));
}

/** A checkout builds what is stale. */
export async function ensureBuilt(): Promise<void> {
  if (!isCheckout()) return;
  const builder = pathToFileURL(appPath("bin", "checkout", "build.js")).href;
  await ((await import(builder)) as { ensureBuilt: () => Promise<void> }).ensureBuilt();
}
