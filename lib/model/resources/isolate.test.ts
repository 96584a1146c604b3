import { expect, test } from "vitest";
import { isolate, isolateNames } from "./isolate";

test.each(["דוד כהן!", "ليالي (2)", "DJ נועה!"])("%s is isolated with its punctuation", (name) => {
  expect(isolate(name)).toBe(`\u2068${name}\u2069`);
});

test.each(["Sol Ibáñez!", "佐藤 花", "Дарья 🥁", ""])("“%s” reads from left to right, and is left alone", (name) => {
  expect(isolate(name)).toBe(name);
});

test("each quotation in a sentence is isolated by itself", () => {
  expect(isolateNames("Relabelled the option “כן!” of “Status” as “לא?”.")).toBe(
    "Relabelled the option “\u2068כן!\u2069” of “Status” as “\u2068לא?\u2069”.",
  );
});

const marked = (text: string) => text.replaceAll("[", "\u2068").replaceAll("]", "\u2069");

test.each([
  "[דוד כהן] already holds [מתופף] on [אולפן 2].",
  "Held by [דוד], [נועה בן-חיים], [ليلى] and 3 more.",
  "[חדר 2 גדול]: 5 bookings",
  "[ليلى (2)] is on [ليالي (حفلة)] (until Friday).",
  "[مهر\u200cآفرین] › [الألبوم]",
  "Dex can see “[DJ נועה!]”, as [דוד] can.",
  "Dex can see “the budget”.",
])("names without quotes are found by their script: %s", (expected) => {
  expect(isolateNames(expected.replace(/[[\]]/g, ""))).toBe(marked(expected));
});

test("what is isolated already stays as it is", () => {
  const sentence = marked("Remove [DJ נועה!] from “[ليالي (2)]”?");
  expect(isolateNames(sentence)).toBe(sentence);
});
