import { test as base, type BrowserContext, type Page } from "@playwright/test";
import type { Database } from "@/db/client";
import type { Environment } from "@/lib/config";
import type { Ended } from "../command";
import { textOf, type WorkspaceSource } from "../fresh-workspace";
import { sharedByRun } from "./global-setup";
import { emailOf, passwordOf, signIn } from "./sign-in";
import { startWorkerServer, type WorkerServer } from "./worker-server";

/** The production server, on a workspace of this test's own. */
export interface Stagedoor {
  url: string;
  /** Its database, to show what a step changed or left alone. */
  db: Database;
  /** A password with which this person can sign in. */
  passwordOf: (person: string) => Promise<string>;
  /** The link that a start on an empty workspace prints. */
  setupLink: () => Promise<string>;
  /** Stops the server and starts it again, on the same port and data. */
  restart: () => Promise<void>;
  /** Runs a command on the same data: `run("reset-link", "dex@example.test")`. */
  run: (...args: string[]) => Promise<Ended>;
}

export interface TestFixtures {
  /** What each test starts from. Set it with `test.use`. */
  workspace: WorkspaceSource;
  stagedoor: Stagedoor;
  /** A blank page in a browser of its own, signed in. `dex` is short for `dex@example.test`. Plain `page` is a visitor. */
  pageAs: (person: string, password?: string) => Promise<Page>;
}

export interface WorkerFixtures {
  /** Further settings for the server, such as `AUTH_URL`. Set them with `test.use`, at the top of a file. */
  settings: Environment;
  workerServer: WorkerServer;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  workspace: [null, { option: true }],
  settings: [{}, { option: true, scope: "worker" }],

  launchOptions: [
    async ({ launchOptions }, provide) => {
      const { executablePath, env } = sharedByRun().browser;
      await provide({ executablePath, env: { ...process.env, ...env }, ...launchOptions });
    },
    { scope: "worker" },
  ],

  workerServer: [
    async ({ settings }, provide, { workerIndex }) => {
      const server = await startWorkerServer(sharedByRun().postgresUrl, `worker_${workerIndex}`, settings);
      await provide(server);
      await server.stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  stagedoor: async ({ workerServer: server, workspace }, provide, testInfo) => {
    const text = await textOf(workspace);
    await server.reset(text);
    await provide({
      url: server.url,
      db: server.db,
      passwordOf: (person) => passwordOf(server.db, text, emailOf(person)),
      setupLink: async () => {
        await server.restart();
        const [link] = /\S+\/setup\?token=\S+/.exec(server.process().output()) ?? [];
        if (!link) throw new Error("The server printed no setup link, because the workspace has an administrator.");
        return link;
      },
      restart: server.restart,
      run: (...args) => server.run(args),
    });
    if (testInfo.status !== testInfo.expectedStatus) {
      await testInfo.attach("server log", { body: server.process().output().slice(-20_000) });
    }
  },

  baseURL: ({ stagedoor }, provide) => provide(stagedoor.url),

  pageAs: async ({ browser, stagedoor }, provide) => {
    const contexts: BrowserContext[] = [];
    await provide(async (person, password) => {
      const context = await browser.newContext();
      contexts.push(context);
      await signIn(context.request, emailOf(person), password ?? (await stagedoor.passwordOf(person)));
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
