import { v5, NIL, parse } from "uuid";
import { expect, test } from "vitest";
import { Roll } from "./roll";

test("a roll gives each id one number, spells it as it was, and counts it once", () => {
  const scattered = Array.from({ length: 3000 }, (_, index) => v5(String(index), NIL));
  const counting = scattered.map((_, index) => `01941f29-7c00-7000-8000-${String(index).padStart(12, "0")}`);
  const lists = [[NIL, ...scattered], [...counting, ...scattered.slice(0, 500)], [], counting.toReversed()];
  const packed = lists.map((ids) => Buffer.concat(ids.map((id) => parse(id))));
  const roll = new Roll(packed);
  const numbers = packed.map((list) => roll.numbersOf(list));
  expect(numbers.map((some) => some.map((number) => roll.idOf(number)))).toEqual(lists);
  const crowd = roll.union(numbers);
  expect([crowd.size, [...crowd]]).toEqual([6001, [...new Set(lists.flat())]]);
});
