import { expect, test } from "vitest";
import { dayInWords, timelineOf } from "./days";

test("a day of the coming week is named, and any other is dated", () => {
  const days = ["2027-03-21", "2027-03-22", "2027-03-23", "2027-03-26", "2027-03-29"];
  const words = days.map((day) => dayInWords(day, "2027-03-22"));
  expect(words).toEqual(["21 Mar 2027", "today", "tomorrow", "Friday", "29 Mar 2027"]);
});

test("distant dates run off the timeline's edges, and leave today in view", () => {
  const { at } = timelineOf([{ firstDay: "1990-01-01", lastDay: "2999-01-01" }], "2027-03-22");
  expect([at("1990-01-01"), Math.round(at("2027-03-22")), at("2999-01-01")]).toEqual([0, 19, 100]);
});
