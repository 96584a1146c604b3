import "next/dist/server/node-environment-baseline";
import { once } from "node:events";
import { createServer } from "node:http";
import { unstable_doesMiddlewareMatch } from "next/experimental/testing/server";
import { expect, onTestFinished, test } from "vitest";
import { testListener } from "@/lib/testing/listener";
import { config } from "@/proxy";
import { MAX_HEADER_BYTES, refuseUndecodable, refuseUnparsed } from "./refuse-early";

const AS_BROWSER = { headers: { accept: "text/html,application/xhtml+xml" } };

test("an address that cannot be decoded is refused before Next.js fails on it", async () => {
  const url = await testListener((request, response) => refuseUndecodable(request, response) || response.end());
  for (const path of ["/api/v1/projects/%ff", "/api/v1/projects/%", "/api/v1/%E0/x", "/access/v1/%zz", "/people/%"]) {
    expect((await fetch(url + path)).status, path).toBe(400);
  }
  expect(await (await fetch(`${url}/api/v1/%ff`)).json()).toMatchObject({ status: 400, title: "Bad Request" });
  expect(await (await fetch(`${url}/people/%`, AS_BROWSER)).text()).toContain("<title>This address cannot be read");
  expect((await fetch(`${url}/people/zo%C3%AB?q=100%`)).status).toBe(200);
});

test("no API request passes through the proxy, which would buffer its body", () => {
  const paths = ["/people", "/api/v1/people", "/api/v1/people/zo%C3%AB", "/api/v1/%ff", "/access/v1/evaluation"];
  expect(paths.filter((url) => unstable_doesMiddlewareMatch({ config, url }))).toEqual(["/people"]);
});

test("an overlong address gets a message however long it is, which for a browser is a page", async () => {
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, (_, response) => response.end());
  await once(server.on("clientError", refuseUnparsed).listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const get = (length, init) => fetch(`http://127.0.0.1:${server.address().port}/people?q=${"x".repeat(length)}`, init);
  for (const length of [MAX_HEADER_BYTES, 5_000_000]) {
    const problem = await (await get(length)).json();
    expect(problem).toMatchObject({ status: 431, code: "too-large", detail: expect.stringContaining("128 kB") });
    const page = await get(length, AS_BROWSER);
    expect([page.status, page.headers.get("content-type")]).toEqual([431, "text/html; charset=utf-8"]);
    expect(await page.text()).toContain("This address is too long");
  }
  expect((await get(120_000)).status).toBe(200);
});
