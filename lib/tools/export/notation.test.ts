import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "@/lib/testing/random/seeded";
import { guard, handleIn, joinList, referenceText, splitList, unguard, zonedHeader, zoneInHeader } from "./notation";

const awkward = fc.string({ unit: fc.constantFrom(..."'=+-@＝\t\r\n ;,\"<>a1") });

test("a list comes back item by item, whatever its items hold", () => {
  expect(splitList("a, b;c\n d ")).toEqual(["a", "b", "c", "d"]);
  const items = fc.array(awkward.map((text) => text.trim()).filter(Boolean));
  fc.assert(
    fc.property(items, (list) => void expect(splitList(joinList(list))).toEqual(list)),
    seeded(500),
  );
});

test("a reference gives back its handle, whatever its title holds", () => {
  fc.assert(
    fc.property(awkward, (title) => handleIn(referenceText(title, "dex@example.test")) === "dex@example.test"),
    seeded(500),
  );
});

test("a header gives back its time zone, and other words in brackets are none", () => {
  expect(zoneInHeader(zonedHeader("From", "Europe/London"))).toEqual({ header: "From", timeZone: "Europe/London" });
  expect(zoneInHeader("From (roughly)")).toBeUndefined();
});

test("guarded text never starts like a formula, and comes back exactly", () => {
  expect(["=1+1", "'=1", "'tis", "a-b"].map(guard)).toEqual(["'=1+1", "''=1", "'tis", "a-b"]);
  fc.assert(
    fc.property(awkward, (text) => {
      expect(guard(text)).not.toMatch(/^\s*[=+\-@＝]|^[\t\r]/);
      expect(unguard(guard(text))).toBe(text);
    }),
    seeded(500),
  );
});
