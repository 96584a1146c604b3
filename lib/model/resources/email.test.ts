import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "@/lib/testing/random/seeded";
import { canonicalEmail, isEmail } from "./email";

test.each([
  ["\uFEFF Kai\u00ad@Example.test\u200b\u202c", "kai@example.test"],
  ["ZOE\u0308@example.test", "zoë@example.test"],
  ["zoe\u200b\u0308@example.test", "zoë@example.test"],
  ["jo@XN--bcher-kva.example", "jo@bücher.example"],
  ["jo@bu\u0308cher。ｅｘａｍｐｌｅ", "jo@bücher.example"],
  ["Ｄｅｘ．１＠example.test", "dex.1@example.test"],
  ["jo@straße.example", "jo@straße.example"],
  ["jo@bücher.example#x", "jo@bücher.example#x"],
  ["'lee@example.test'", "lee@example.test"],
  ["lee@example.test'", "lee@example.test"],
  ["“ <lee@example.test> ”", "lee@example.test"],
  ["[lee@example.test]", "lee@example.test"],
  ["'o’brien+tag@example.test'", "o'brien+tag@example.test"],
])("%j is %j", (typed, canonical) => {
  expect(canonicalEmail(typed)).toBe(canonical);
});

test("a bracket inside an address, or a quote in its domain, makes it invalid", () => {
  const typed = ["lee@[192.0.2.1]", "lee[at]x@example.test", "lee@'example.test'", "\u200b", "o'brien@example.test"];
  expect(typed.map(canonicalEmail).filter(isEmail)).toEqual(["o'brien@example.test"]);
});

test("a domain that is encoded twice is not taken for the one inside it", () => {
  expect(canonicalEmail("a@xn--xn--bcher-kva-.test")).toBe("a@xn--xn--bcher-kva-.test");
});

test("the canonical form of a valid address is its own canonical form", () => {
  const part = fc.string({ unit: fc.constantFrom(..."aeZİßΣü\u0308\u200b\u212A'’ｅ-", "xn--", "xn--bcher-kva") });
  const property = fc.property(part, part, (name, domain) => {
    const once = canonicalEmail(`${name}@${domain}.test`);
    fc.pre(isEmail(once));
    expect(canonicalEmail(once)).toBe(once);
  });
  fc.assert(property, seeded(500));
});
