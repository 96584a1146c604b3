import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "@/lib/testing/random/seeded";
import { guard, unguard } from "./formula-guard";

const awkward = fc.string({ unit: fc.constantFrom(..."'=+-@＝\t\r\n ;,\"<>a1") });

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
