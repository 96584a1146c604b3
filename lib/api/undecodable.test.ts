import "next/dist/server/node-environment-baseline";
import { unstable_doesMiddlewareMatch } from "next/experimental/testing/server";
import { NextRequest } from "next/server";
import { expect, test } from "vitest";
import { config, proxy } from "@/proxy";

const reachesProxy = (url: string): boolean => unstable_doesMiddlewareMatch({ config, url });

test("an API address that cannot be decoded is refused before Next.js fails on it", async () => {
  for (const path of ["/api/v1/projects/%ff", "/api/v1/projects/%", "/api/v1/%E0/x", "/access/v1/%zz"]) {
    expect(reachesProxy(path), path).toBe(true);
    expect(proxy(new NextRequest(`http://localhost${path}`)).status, path).toBe(400);
  }
  const problem = await proxy(new NextRequest("http://localhost/api/v1/%ff")).json();
  expect(problem).toMatchObject({ status: 400, title: "Bad Request" });
});

test("other API requests stay out of the proxy, which would buffer their bodies", () => {
  for (const path of ["/api/v1/people", "/api/v1/people/dex%40example.test", "/access/v1/evaluation"])
    expect(reachesProxy(path), path).toBe(false);
});
