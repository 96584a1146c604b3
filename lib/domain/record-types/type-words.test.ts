import { expect, test } from "vitest";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField } from "@/lib/model/resources/describe";
import { BLANK_TYPE, resourceFrom } from "./draft";
import { bansInWords, limitInWords, settingsInWords } from "./type-words";

const named = { target: undefined, roles: [{ key: "cook", name: "Cook" }], timeZone: "UTC" };

test.each<[FieldDefinition, string[]]>([
  [{ type: "text" }, []],
  [{ type: "boolean", default: false }, ["Default: No"]],
  [{ type: "money", currency: "EUR", min: 0 }, ["Minimum: €0.00", "Currency: EUR"]],
  [{ type: "choices", options: ["hot", "cold"], max: 1 }, ["Options: Hot,Cold", "Most picks: 1"]],
  [{ type: "reference", to: "secrets" }, ["Refers to: Something that you cannot see"]],
  [{ type: "text", roles: ["cook", "spy"] }, ["Only for holders of: Cook,A role that you cannot see"]],
])("the settings of %j read as words", (field, words) => {
  const settings = settingsInWords(describeField("it", field), named);
  expect(settings.map(({ label, values }) => `${label}: ${values}`)).toEqual(words);
});

test("bans and limits read as sentences, which do not name a hidden field", () => {
  const bare = resourceFrom({
    ...BLANK_TYPE,
    key: "pages",
    fields: {
      title: { type: "text" },
      paid: { type: "boolean", label: "Paid?" },
      fee: { type: "money", label: "The fee" },
    },
  });
  const counted = {
    ...bare,
    unique: [
      ["title", "salary"],
      ["fee", "paid"],
    ],
    limit: { max: 1, per: ["owner"] },
  };
  expect([bare, counted].flatMap((resource) => [...bansInWords(resource), limitInWords(resource)])).toEqual([
    "Duplicates are allowed.",
    "There is no limit.",
    "No two pages have the same title and a hidden field.",
    "No two pages have the same “The fee” and “Paid?”.",
    "At most 1 page for each owner.",
  ]);
});
