import { existsSync, statfsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import type { StagedoorOptions } from "./lib/testing/browser";

/** Playwright keeps Chromium out of shared memory, which a container may have too little of, and files are slower. */
function hasSharedMemory(): boolean {
  const { bavail = 0, bsize = 0 } = existsSync("/dev/shm") ? statfsSync("/dev/shm") : {};
  return bavail * bsize > 2 ** 30;
}

const CHROMIUM_FLAGS = [
  // A page lives for seconds, too short for optimized code to repay its compiling.
  "--js-flags=--no-maglev --no-turbofan --min-semi-space-size=32",
  // Each process that is left out is a round of messages less for every frame and request.
  "--disable-gpu",
  "--in-process-gpu",
  "--enable-features=NetworkServiceInProcess2",
];

export default defineConfig<StagedoorOptions>({
  testDir: "e2e",
  globalSetup: "./lib/testing/browser/global-setup.ts",
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  retries: 0,
  timeout: 150_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    workspace: { file: "lib/testing/studio.yaml" },
    locale: "en-GB",
    timezoneId: "UTC",
    actionTimeout: 20_000,
    // Playwright waits for whatever moves to come to rest.
    contextOptions: { reducedMotion: "reduce" },
    launchOptions: { args: CHROMIUM_FLAGS, ignoreDefaultArgs: hasSharedMemory() ? ["--disable-dev-shm-usage"] : [] },
    // Recording slows every test that passes too, so there is a trace only with `--trace on`.
    screenshot: "only-on-failure",
  },
});
