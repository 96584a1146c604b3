import { expect, test } from "vitest";
import { created } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { stage } from "@/lib/testing/stage";
import { TAKES_WITH_FIELDS } from "@/lib/testing/takes-with-fields";
import { applyWorkspace } from "./apply";
import { exportWorkspace, projectsWithFields } from "./export";

test("a workspace file changes nothing twice, never retypes a field, and an export brings the fields along", async () => {
  const { db, operator, accepts } = await stage(TAKES_WITH_FIELDS);
  expect(await applyWorkspace(await operator(), TAKES_WITH_FIELDS)).toMatchObject({ changes: [] });
  const before = await contents(db);
  const retyped = await applyWorkspace(
    await operator(),
    TAKES_WITH_FIELDS.replace("label: Locker, type: text", "label: Locker, type: longText"),
  );
  expect(retyped.message).toMatch(/cannot change the type/);
  expect(await contents(db)).toEqual(before);

  const { id } = await accepts("ada", created("projects", { name: "No key", parent: "side" }));
  await accepts(
    "ada",
    created("_project-fields", { project: id, resource: "takes", label: "Due", type: "date", default: { ref: "now" } }),
  );
  const exported = async (actor) => exportWorkspace(actor.access.policy, await projectsWithFields(actor));
  const file = await exported(await operator());
  expect(file).toMatch(/No key.*Due/s);
  expect(await applyWorkspace(await operator(), file)).toMatchObject({ changes: [] });
  expect(await exported(await (await stage(file)).operator())).toBe(file);
});
