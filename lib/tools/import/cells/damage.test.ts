import { expect, test } from "vitest";
import { field } from "@/lib/model/resources/built-in";
import { isDamaged } from "./damage";

const damages = (stored, cell) =>
  typeof stored === "number"
    ? isDamaged(field("count", "number"), String(cell), cell, stored)
    : isDamaged(field("code", "text"), cell, cell, stored);

test.each([
  ["00123", "123"],
  ["00123", { kind: "number", text: "123", value: 123 }],
  ["+4420794609", "4420794609"],
  ["1E5", "1.00E+05"],
  ["1e5", "100000"],
  ["12345E3", "1,23E+07"],
  ["1.10", "1.1"],
  ["(5)", "-5"],
  ["5.5%", "5.50%"],
  ["4111222233334444", "4111222233334440"],
  ["true", "TRUE"],
  ["9:30", "9:30:00 AM"],
  ["1-2", "02-Jan"],
  ["SEPT2", "2-Sep"],
  ["3/4", { kind: "date", text: "2027-04-03" }],
  ["2027-03-26", "3/26/2027"],
  [0.123456789012, 0.123456789],
])("%j saved as %j is a spreadsheet's doing", (stored, cell) => {
  expect(damages(stored, cell)).toBe(true);
});

test.each([
  ["00123", "124"],
  ["123", "00123"],
  ["4420794609", "+4420794609"],
  ["4111222233334444", "4111222233334445"],
  ["90071992547409921", "90071992547409922"],
  ["true", "FALSE"],
  ["9:30", "9:31"],
  ["1.2", "1.2.1"],
  ["2027-03-04", "2027-04-03"],
  ["March 2027", "3 March 2027"],
  ["Room 1", "Room 01"],
  [1.234, 1.23],
])("%j changed to %j is an edit", (stored, cell) => {
  expect(damages(stored, cell)).toBe(false);
});
