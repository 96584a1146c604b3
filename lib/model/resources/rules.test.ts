import { expect, test } from "vitest";
import { EXTENSIBLE_RESOURCES } from "@/lib/domain/record-types/extensible";
import { compile } from "@/lib/model/conditions/check";
import { describeResources } from "./describe";
import { fieldsThatPassEmpty } from "./rules";

const fields = {
  cost: { type: "money" },
  cap: { type: "money" },
  size: { type: "number", required: true },
  agreed: { type: "boolean" },
};
const resources = describeResources(EXTENSIBLE_RESOURCES, [{ key: "things", scope: "workspace", fields }], []);

test.each([
  [{ cost: { lte: { ref: "cap" } } }, ["cost", "cap"]],
  [{ cost: { empty: false, lte: { ref: "cap" } } }, ["cap"]],
  [{ size: { lte: 5 }, agreed: { eq: true } }, []],
  [{ cost: { empty: true } }, []],
])("the editor is told which fields get past %j by being empty", (require, keys) => {
  const test = compile(require, { resource: resources.get("things"), resources });
  expect(fieldsThatPassEmpty(test).map(({ key }) => key)).toEqual(keys);
});
