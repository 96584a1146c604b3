import { expect, test } from "vitest";
import { localPath } from "./local-path";

test.each(["/", "/projects/night-drive", "/people?q=a%20b&sort=-name#top"])("%s is followed", (path) => {
  expect(localPath(path)).toBe(path);
});

test.each([
  "https://other.invalid/people",
  "//other.invalid",
  "/\\other.invalid",
  "/\t/other.invalid",
  "/.//other.invalid",
  "/a/..//other.invalid",
  "//",
  "javascript:void(0)",
  "people",
  "",
  null,
  [["/people"]],
])("%j leads Home", (path) => {
  expect(localPath(path)).toBe("/");
});
