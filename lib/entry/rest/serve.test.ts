import { expect, onTestFinished, test, vi } from "vitest";
import { config } from "@/lib/platform/config";
import { ADDRESS, apiStage } from "@/lib/testing/api";
import { contents } from "@/lib/testing/database";

/** The settings are read once, and other test files share them. */
function useSettings(settings) {
  const before = { ...config() };
  Object.assign(config(), settings);
  onTestFinished(() => void Object.assign(config(), before));
}

test("a session works on Stagedoor's own pages only, and another origin must be listed and bring a key", async () => {
  useSettings({ allowedOrigins: ["https://app.example.test"] });
  const { callWith, callAs, db } = await apiStage();
  const [browser, program] = [callWith({ cookie: "olu" }), await callAs("olu")];
  const [edit, listed] = [["PATCH budget-lines/mics", { amount: 1 }], { origin: "https://app.example.test" }];
  const before = await contents(db);
  expect((await browser(...edit, { origin: "https://other.example.test" })).status).toBe(403);
  expect((await browser(...edit, { origin: "null" })).status).toBe(403);
  expect((await browser(...edit, { "sec-fetch-site": "same-site" })).status).toBe(401);
  expect((await browser(...edit, listed)).status).toBe(401);
  expect((await browser(...edit, { "content-type": "text/plain" })).status).toBe(415);
  const foreign = await program(...edit, { origin: "https://other.example.test" });
  expect([foreign.status, foreign.headers.get("access-control-allow-origin")]).toEqual([403, null]);
  expect(await contents(db)).toEqual(before);

  expect((await browser(...edit, { origin: ADDRESS, "sec-fetch-site": "same-origin" })).status).toBe(200);
  for (const reply of [await callWith({})("OPTIONS people", undefined, listed), await program(...edit, listed)]) {
    expect(reply.status).toBeLessThan(300);
    expect(reply.headers.get("access-control-allow-origin")).toBe(listed.origin);
    expect(reply.headers.has("access-control-allow-credentials")).toBe(false);
  }
});

test("each key and each address has its own rate, and bad keys count against the address", async () => {
  useSettings({ keyRateLimit: 10, visitorRateLimit: 2 });
  const { callWith, callAs } = await apiStage();
  const from = { "x-stagedoor-address": "192.0.2.1" };
  const [first, second] = [await callAs("dex"), await callAs("dex")];
  const now = performance.now();
  const clock = vi.spyOn(performance, "now").mockReturnValue(now);
  onTestFinished(() => clock.mockRestore());
  const statuses = async (call, count, headers = from) => {
    const seen = [];
    while (seen.length < count) seen.push((await call("GET me", undefined, headers)).status);
    return seen;
  };
  expect(await statuses(first, 11)).toEqual([...Array(10).fill(200), 429]);
  expect(await statuses(callWith({ authorization: "Bearer guess" }), 3)).toEqual([401, 401, 429]);
  expect(await statuses(callWith({}), 1)).toEqual([429]);
  expect(await statuses(callWith({}), 1, { "x-stagedoor-address": "192.0.2.2" })).toEqual([401]);
  expect(await statuses(second, 1)).toEqual([200]);
  const limited = await first("GET me");
  expect([limited.headers.get("retry-after"), limited.body.detail]).toEqual([
    "6",
    expect.stringContaining("10 requests"),
  ]);
});
