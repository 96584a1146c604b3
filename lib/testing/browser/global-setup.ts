import { ensureBuilt } from "@/lib/entry/cli/checkout";
import { findBrowser } from "./find-browser";
import { packagedBrowser } from "./packaged-browser";

/** What a checkout needs before its flows, and an installed package does not: a fresh build, and perhaps a browser. */
export default async function setUp(): Promise<void> {
  await ensureBuilt();
  if (!findBrowser()) process.env.STAGEDOOR_BROWSER = packagedBrowser();
}
