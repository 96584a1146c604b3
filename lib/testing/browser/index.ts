// `stagedoor/testing`. Its declarations are made from this file alone, so its types may use only Playwright's.
import { fileURLToPath } from "node:url";
import type {
  Page,
  PlaywrightTestArgs,
  PlaywrightTestOptions,
  PlaywrightWorkerArgs,
  PlaywrightWorkerOptions,
  TestType,
} from "@playwright/test";
import { test as withFixtures } from "./fixtures";

export { expect } from "@playwright/test";

// This runs as dist/testing.js, in a project whose current folder is not Stagedoor's.
process.env.STAGEDOOR_APP_DIR = fileURLToPath(new URL("..", import.meta.url));

/** Set these with `test.use`, or under `use` in the Playwright configuration. */
export interface StagedoorOptions {
  /** What each test starts from: a workspace file's path from the configuration's folder, its text, or nothing. */
  workspace: { file: string } | { text: string } | null;
  /** Settings for the server, such as `SMTP_URL`. A test that has any gets a server of its own. */
  settings: Record<string, string>;
}

export interface StagedoorFixtures {
  stagedoor: Stagedoor;
  /**
   * A blank page in a browser context of its own, signed in. `person` is an e-mail, or the part before its `@`.
   * Plain `page` is a visitor.
   */
  pageAs: (person: string, password?: string) => Promise<Page>;
}

/** The production server, on a fresh workspace. */
export interface Stagedoor {
  url: string;
  /** A password with which this person can sign in. */
  passwordOf: (person: string) => Promise<string>;
  /** The one-time link that sets up a workspace with no administrator. */
  setupLink: () => Promise<string>;
  /** Stops the server and starts it again, on the same port and data. */
  restart: () => Promise<void>;
  /** Runs a command on the same data: `run("key", "dex@example.test")`. */
  run: (...args: string[]) => Promise<{ code: number | null; stdout: string; stderr: string }>;
}

export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & StagedoorOptions & StagedoorFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = withFixtures;
