import { expect, test } from "vitest";
import { field } from "@/lib/model/resources/built-in";
import { cellOf } from "./cell";

test("an option goes by its label unless that could mean another", () => {
  const options = [
    { value: "a", label: "Drummer" },
    { value: "b", label: "drummer" },
    { value: "c", label: "A" },
    { value: "d", label: "Sound, live" },
  ];
  expect(cellOf(field("tags", "choices", { options }), ["a", "b", "c", "d"])).toBe('a; b; c; "Sound, live"');
});
