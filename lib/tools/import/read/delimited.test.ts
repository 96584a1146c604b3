import { expect, test } from "vitest";
import { countRows } from "./delimited";

test.each([
  ["any line ending", "a,b\r\nc,d\re,f\ng", 4],
  ["rows of nothing", 'a\n,,\n\n \u00a0,\t\n"",""\n="",\nb\n', 2],
  ["line breaks in quotes", 'a,"b\nc"\n "d""\ne",f\n"""\ng"', 3],
  ["a quote inside a cell", '12" single,a\n7" single,"b\nc"\nd', 3],
])("rows are counted as the parser keeps them, with %s", async (_, text, rows) => {
  expect(await countRows(text, ",")).toBe(rows);
});
