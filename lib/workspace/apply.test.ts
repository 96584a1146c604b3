import { expect, test } from "vitest";
import { contents } from "@/lib/testing/database";
import { STUDIO, testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "./apply";

test("a second run changes nothing", async () => {
  const { db, operator } = await testWorkspace();
  const before = await contents(db);
  expect(await applyWorkspace(await operator(), STUDIO)).toEqual({
    ok: true,
    changes: [],
    summary: "Nothing changed.",
  });
  expect(await contents(db)).toEqual(before);
});
