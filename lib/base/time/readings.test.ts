import { expect, test } from "vitest";
import { momentsAt } from "./readings";

test.each([
  ["2027-07-01T12:00", "America/Los_Angeles", ["2027-07-01T19:00:00.000Z"]],
  ["2027-01-01T00:00", "Pacific/Auckland", ["2026-12-31T11:00:00.000Z"]],
  ["2027-03-14T02:30", "America/Los_Angeles", []],
  ["2027-03-14T03:00", "America/Los_Angeles", ["2027-03-14T10:00:00.000Z"]],
  ["2027-11-07T01:30", "America/Los_Angeles", ["2027-11-07T08:30:00.000Z", "2027-11-07T09:30:00.000Z"]],
  ["2027-04-04T01:45", "Australia/Lord_Howe", ["2027-04-03T14:45:00.000Z", "2027-04-03T15:15:00.000Z"]],
  ["0002-07-01T12:00", "UTC", ["0002-07-01T12:00:00.000Z"]],
  ["", "UTC", []],
])("the clocks show “%s” in %s at %j", (wall, timeZone, moments) => {
  expect(momentsAt(wall, timeZone)).toEqual(moments);
});
