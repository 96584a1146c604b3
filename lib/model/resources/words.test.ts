import { expect, test } from "vitest";
import { nounOf, withFullStop } from "./words";

test.each([
  ["its amount is 5", "its amount is 5."],
  ["its code contains …", "its code contains …"],
  ["its company is Acme Ltd.", "its company is Acme Ltd."],
])("“%s” ends as “%s”", (words, ended) => {
  expect(withFullStop(words)).toBe(ended);
});

test.each([
  ["Minimum spend", "minimum spend"],
  ["VAT", "VAT"],
  ["Ends on", "“Ends on”"],
])("the label “%s” stands in a sentence as %s", (label, noun) => {
  expect(nounOf(label)).toBe(noun);
});
