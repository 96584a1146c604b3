import type { IncomingMessage } from "node:http";
import { expect, test } from "vitest";
import { RateLimit } from "./rate-limit";
import { stampAddress, visitorAddress } from "./visitor-address";

test("a minute's requests pass at once, the next must wait, and nobody else is held up", () => {
  const limit = new RateLimit(7);
  expect(Array.from({ length: 9 }, () => limit.take("ada", 1000))).toEqual([0, 0, 0, 0, 0, 0, 0, 9, 9]);
  expect(limit.take("dex", 1000)).toBe(0);
  expect([limit.take("ada", 10_000), limit.take("ada", 10_000)]).toEqual([0, 9]);
});

test("a debt survives the turn of the minute", () => {
  const limit = new RateLimit(1);
  expect([limit.take("ada", 59_000), limit.take("ada", 61_000), limit.take("ada", 119_000)]).toEqual([0, 58, 0]);
});

test.each([
  [0, "192.0.2.1", "203.0.113.9", "192.0.2.1"],
  [0, "::ffff:192.0.2.1", undefined, "192.0.2.1"],
  [1, "127.0.0.1", "198.51.100.1, 203.0.113.9", "203.0.113.9"],
  [2, "127.0.0.1", "198.51.100.1, 203.0.113.9:4711, 10.0.0.1", "203.0.113.9"],
  [1, "127.0.0.1", "nonsense", "127.0.0.1"],
  [1, "127.0.0.1", undefined, "127.0.0.1"],
  [1, "127.0.0.1", "[2001:DB8::7]:443", "2001:db8:0:0::/64"],
  [0, "2001:db8:0:1:2:3:4:5", undefined, "2001:db8:0:1::/64"],
])("behind %i proxies, a request from %s forwarded for %s counts as %s", (proxies, remoteAddress, forwarded, as) => {
  const headers = { "x-stagedoor-address": "198.51.100.77", ...(forwarded && { "x-forwarded-for": forwarded }) };
  stampAddress({ headers, socket: { remoteAddress } } as unknown as IncomingMessage, proxies);
  expect(visitorAddress(new Headers(headers))).toBe(as);
});
