import { beforeEach, expect, test, vi } from "vitest";
import { hashPassword, verifyPassword } from "./password-hash";

// Other tests hash at a lower cost.
beforeEach(() => void vi.restoreAllMocks());

test("a hash is salted, and names its cost", async () => {
  const [one, other] = await Promise.all([hashPassword("same words"), hashPassword("same words")]);
  expect(one).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(one).not.toBe(other);
});

test("every character of a long password counts", async () => {
  const hash = await hashPassword("a".repeat(128));
  expect(await verifyPassword("a".repeat(128), hash)).toBe(true);
  expect(await verifyPassword(`${"a".repeat(127)}b`, hash)).toBe(false);
});

test("an accent matches however the keyboard encodes it", async () => {
  expect(await verifyPassword("cafe\u0301 noir", await hashPassword("caf\u00e9 noir"))).toBe(true);
});

test("no password matches a missing hash", async () => {
  expect(await verifyPassword("", null)).toBe(false);
});
