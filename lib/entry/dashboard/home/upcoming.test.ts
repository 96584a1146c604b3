import { expect, test } from "vitest";
import { whenOf } from "./upcoming";

const clock = { now: "2027-01-10T20:00:00.000Z", today: "2027-01-11" };

test.each([
  ["2027-01-11", "2027-01-10T21:00:00Z", "2027-01-11T05:00:00Z", "Today, 10:00–18:00"],
  ["2027-01-12", "2027-01-12T09:00:00Z", "2027-01-12T13:00:00Z", "Tomorrow, 22:00 to 13 Jan 2027, 02:00"],
  ["2027-01-17", "2027-01-16T21:00:00Z", null, "Sunday, 10:00"],
  ["2027-01-18", "2027-01-18", "2027-01-18", "18 Jan 2027"],
  ["2027-01-09", "2027-01-09", "2027-01-14", "9 Jan 2027 to 14 Jan 2027"],
])("in Auckland, %s from %s to %s reads “%s”", (day, start, end, words) => {
  expect(whenOf({ day, start, end, isAllDay: start === day }, clock, "Pacific/Auckland")).toBe(words);
});
