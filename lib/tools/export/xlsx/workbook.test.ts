import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { field } from "@/lib/model/resources/built-in";
import { writeWorksheet } from "./workbook";

function written(type, ...cells) {
  const columns = [{ header: "Value", field: field("value", type) }];
  return text(
    writeWorksheet({
      name: "",
      columns,
      timeZone: "Europe/Paris",
      pages: Readable.from([cells.map((cell) => [cell])]),
    }),
  );
}

test("dates and numbers are real, phone numbers and formulas are text, and nothing is cut", async () => {
  expect(await written("date", { date: "2027-01-01" })).toContain("<v>46388</v>");
  expect(await written("dateTime", { dateTime: "2027-01-01T11:00:00.000Z" })).toMatch(
    /Value \(Europe\/Paris\).*<v>46388\.5<\/v>/,
  );
  expect(await written("money", 12.5)).toContain("<v>12.5</v>");
  expect(await written("number", 2 ** 53 - 1)).toContain(">9007199254740991</t>");
  const texts = await written("phone", "007123", "=1+1");
  expect(texts).toMatch(/inlineStr.*>007123<.*inlineStr.*>=1\+1</);
  expect(texts).not.toMatch(/<[fv]>/);
  await expect(written("longText", "x".repeat(32_768))).rejects.toThrow(/longer than/);
});
