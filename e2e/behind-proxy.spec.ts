import { once } from "node:events";
import { createServer, request, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test as base } from "./fixtures";

const test = base.extend<{ front: Server }>({
  front: async ({}, provide) => {
    const front = createServer().listen(0, "127.0.0.1");
    await once(front, "listening");
    await provide(front);
    front.close().closeAllConnections();
  },
  settings: ({ front }, provide) => provide({ AUTH_URL: `http://127.0.0.1:${(front.address() as AddressInfo).port}` }),
});

test("behind a proxy that hides the host and ends HTTPS, a password link signs in", async ({
  page,
  front,
  stagedoor,
  settings,
  workerServer,
}) => {
  front.on("request", (incoming, outgoing) => {
    const { host, ...headers } = incoming.headers;
    headers["x-forwarded-proto"] = "https";
    const upstream = request(stagedoor.url + incoming.url, { method: incoming.method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(upstream.on("error", () => outgoing.destroy()));
  });

  await page.goto((await stagedoor.run("reset-link", "dex@example.test")).stdout.trim());
  await page.getByLabel("New password").fill("four on the floor");
  await page.getByRole("button", { name: "Save and sign in" }).click();
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(`${settings.AUTH_URL}/sign-in`);
  await workerServer.process().printed(/"method":"GET","route":"\/sign-in"/);
  expect(workerServer.process().output()).not.toContain('"level":"error"');
});
