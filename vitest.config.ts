import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));
const FOLDERS = ["app", "components", "db", "lib"];

/** Modules are loaded, and settings read, once in a process. A file that replaces either needs a process of its own. */
const REPLACES = /vi\.(mock|doMock|stubEnv|resetModules)\(|process\.env\.\w+ = /;

const isolated = FOLDERS.flatMap((folder) =>
  readdirSync(root + folder, { recursive: true }).map((name) => `${folder}/${name}`),
)
  .filter((file) => /\.test\.tsx?$/.test(file) && REPLACES.test(readFileSync(root + file, "utf8")))
  .map((file) => file.replace(/[()[\]]/g, "\\$&"));

const common = {
  setupFiles: ["lib/testing/between-files.ts", "lib/testing/cheap-passwords.ts"],
  // With its small default, Node spends up to a quarter of a test collecting short-lived objects.
  execArgv: ["--max-semi-space-size=64"],
  // Otherwise each run, and each project in it, would compile every source again.
  experimental: { fsModuleCache: true },
  restoreMocks: true,
  testTimeout: 60_000,
  hookTimeout: 60_000,
};
const resolve = { alias: { "@/": root, "server-only": `${root}node_modules/server-only/empty.js` } };

export default defineConfig({
  resolve,
  test: {
    experimental: common.experimental,
    globalSetup: "lib/testing/global-setup.ts",
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        resolve,
        test: {
          ...common,
          name: "shared",
          isolate: false,
          include: [`{${FOLDERS}}/**/*.test.{ts,tsx}`],
          exclude: isolated,
        },
      },
      { resolve, test: { ...common, name: "isolated", include: isolated } },
    ],
  },
});
