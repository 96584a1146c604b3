import { expect, test } from "vitest";
import type { Offered } from "./destination";
import { missingTargets, withMatch } from "./job";

const targets = ["id", "name", "name.first", "name.last", "email"].map((key) => ({
  key,
  field: key.split(".")[0],
  isPart: key.includes("."),
  isNeeded: key === "name" || key === "email",
})) as Offered[];

test("giving a field to a column takes it from the other, though a name may come in parts", () => {
  expect(withMatch(targets, ["email", null], 1, "email")).toEqual([null, "email"]);
  expect(withMatch(targets, ["name.first", null], 1, "name.last")).toEqual(["name.first", "name.last"]);
  expect(withMatch(targets, ["name.first", "name.last", null], 2, "name")).toEqual([null, null, "name"]);
  expect(withMatch(targets, ["name", "email"], 0, null)).toEqual([null, "email"]);
});

test("a required field with no column is missed, unless the rows have ids", () => {
  expect(missingTargets(targets, ["name.first"]).map(({ key }) => key)).toEqual(["email"]);
  expect(missingTargets(targets, ["id"])).toEqual([]);
});
