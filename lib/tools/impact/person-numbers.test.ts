import { v5, NIL, parse } from "uuid";
import { expect, test } from "vitest";
import { PersonNumbers } from "./person-numbers";

test("each id gets one number, is spelt as it was, and is counted once", () => {
  const scattered = Array.from({ length: 3000 }, (_, index) => v5(String(index), NIL));
  const counting = scattered.map((_, index) => `01941f29-7c00-7000-8000-${String(index).padStart(12, "0")}`);
  const lists = [[NIL, ...scattered], [...counting, ...scattered.slice(0, 500)], [], counting.toReversed()];
  const packed = lists.map((ids) => Buffer.concat(ids.map((id) => parse(id))));
  const numbering = new PersonNumbers(packed);
  const numbers = packed.map((list) => numbering.numbersOf(list));
  expect(numbers.map((some) => some.map((number) => numbering.idOf(number)))).toEqual(lists);
  const all = numbering.union(numbers);
  expect([all.size, [...all]]).toEqual([6001, [...new Set(lists.flat())]]);
});
