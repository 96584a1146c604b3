import { once } from "node:events";
import { createServer, request, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test as base } from "./fixtures";

const test = base.extend<object, { proxy: Server }>({
  proxy: [
    async ({}, provide) => {
      const proxy = createServer().listen(0, "127.0.0.1");
      await once(proxy, "listening");
      await provide(proxy);
      proxy.close().closeAllConnections();
    },
    { scope: "worker" },
  ],
  settings: [
    ({ proxy }, provide) => provide({ AUTH_URL: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}` }),
    { scope: "worker" },
  ],
});

test("behind a proxy that hides the host, a password link signs in", async ({ page, proxy, stagedoor, settings }) => {
  proxy.on("request", (incoming, outgoing) => {
    const { host, ...headers } = incoming.headers;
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
});
