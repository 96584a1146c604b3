import { defineConfig } from "@playwright/test";
import base from "@/playwright.config";

// `npm run screenshots`: makes the README's picture from the demo.
export default defineConfig(base, {
  testDir: ".",
  testMatch: "screenshots.ts",
  globalSetup: "../../lib/testing/browser/global-setup.ts",
  outputDir: "../../test-results",
  use: { viewport: { width: 1500, height: 560 } },
});
