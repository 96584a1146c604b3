import "next/dist/server/node-environment-baseline";
import { unstable_doesMiddlewareMatch } from "next/experimental/testing/server";
import { expect, test } from "vitest";
import { testListener } from "@/lib/testing/listener";
import { config } from "@/proxy";
import { refuseUndecodable } from "./undecodable";

test("an address that cannot be decoded is refused before Next.js fails on it", async () => {
  const url = await testListener((request, response) => refuseUndecodable(request, response) || response.end());
  for (const path of ["/api/v1/projects/%ff", "/api/v1/projects/%", "/api/v1/%E0/x", "/access/v1/%zz", "/people/%"]) {
    expect((await fetch(url + path)).status, path).toBe(400);
  }
  expect(await (await fetch(`${url}/api/v1/%ff`)).json()).toMatchObject({ status: 400, title: "Bad Request" });
  expect((await fetch(`${url}/people/zo%C3%AB?q=100%`)).status).toBe(200);
});

test("no API request passes through the proxy, which would buffer its body", () => {
  const paths = ["/people", "/api/v1/people", "/api/v1/people/zo%C3%AB", "/api/v1/%ff", "/access/v1/evaluation"];
  expect(paths.filter((url) => unstable_doesMiddlewareMatch({ config, url }))).toEqual(["/people"]);
});
