import { ensureBuilt } from "@/lib/cli/server/serve-app";
import { startTestPostgres } from "../test-postgres";
import { type Browser, findBrowser } from "./find-browser";

interface Shared {
  postgresUrl: string;
  browser: Browser;
}

/** Playwright's global set-up: one build, one browser and one PostgreSQL for the whole run. */
export default async function setUp(): Promise<() => Promise<void>> {
  await ensureBuilt();
  const browser = findBrowser();
  const { url, stop } = await startTestPostgres();
  process.env.STAGEDOOR_TEST_RUN = JSON.stringify({ postgresUrl: url, browser } satisfies Shared);
  return stop;
}

/** What the set-up made, as a worker sees it. */
export function sharedByRun(): Shared {
  const shared = process.env.STAGEDOOR_TEST_RUN;
  if (!shared) throw new Error("These fixtures need Stagedoor's globalSetup in the Playwright configuration.");
  return JSON.parse(shared) as Shared;
}
