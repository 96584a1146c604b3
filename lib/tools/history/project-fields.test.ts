import { expect, test } from "vitest";
import { removeAssignment } from "@/lib/domain/assignments/change-assignment";
import { withCurrentFields } from "@/lib/rows/form";
import { applyUndo } from "@/lib/rows/undo";
import { created, deleted, edited } from "@/lib/testing/changes";
import { exportedCsv } from "@/lib/testing/export";
import { importFile, verdicts } from "@/lib/testing/import";
import { stage } from "@/lib/testing/stage";
import { TAKES_WITH_FIELDS } from "@/lib/testing/takes-with-fields";
import { loadHistory } from "./history";
import { restoreRecord, restoreValues } from "./restore";

test("an import, a conflict, Undo, an invitation and History keep the values, and call the fields by their labels", async () => {
  const { as, idOf, sees, lists, accepts, refuses } = await stage(TAKES_WITH_FIELDS);
  const olu = await as("olu");
  const file = (await exportedCsv(olu, { resource: "takes", project: "night" })).replace("Amber", "Green");
  expect(verdicts(await importFile(olu, "takes", file, { project: "night" })).sort()).toEqual(["changed", "unchanged"]);
  expect((await sees("olu", "takes", "one"))._own_reel).toBe("Green");
  const stale = await refuses("olu", { ...edited("takes", "one", { title: "Won" }), version: 1 });
  expect(withCurrentFields(olu, "takes", stale).fields.map(({ label }) => label)).toContain("Reel");

  const history = async (filter) => (await loadHistory(await as("olu"), { filter })).items;
  const one = { row: { eq: await idOf("takes", "one") }, action: { in: ["edit", "delete"] } };
  const [edit] = await history(one);
  expect(edit.lines).toEqual([{ label: "Reel", before: "Amber", after: "Green", field: "_own_reel" }]);
  await restoreValues(olu, edit.id, ["_own_reel"], edit.version);
  await accepts("olu", deleted("takes", "one"));
  await restoreRecord(olu, (await history(one))[0].id);
  expect(await sees("olu", "takes", "one")).toMatchObject({ _own_reel: "Amber", _own_fee: 120 });
  const definitions = JSON.stringify(await history({ resource: { eq: "_project-fields" } }));
  expect(definitions).toContain("Dark, Light");
  expect(definitions).not.toMatch(/_own_|takes/);

  const techs = () => lists("olu", "assignments", { filter: { role: { eq: "tech" } } });
  const { undo } = await removeAssignment(olu, (await techs())[0]);
  await applyUndo(await as("olu"), undo);
  expect(await techs()).toMatchObject([{ _own_locker: "007" }]);
  const inviting = (project) =>
    created("invitations", { email: "new@example.test", project, roles: ["tech"], details: { _own_locker: "9" } });
  expect((await refuses("tia", inviting("moons"))).message).toMatch(/There is no field/);
  await accepts("olu", inviting("night"));
});

test("the audit log finds the edits of a field by its label, on rows that show it", async () => {
  const { as, accepts, extend } = await stage(TAKES_WITH_FIELDS);
  await extend("tech", "allow", { resource: "audit", actions: ["view"] });
  await accepts(
    "ada",
    edited("takes", "one", { _own_reel: "Green" }),
    edited("takes", "two", { _own_fee: 40 }),
    edited("takes", "far", { _own_spool: "Red" }),
    edited("projects", "night", { _own_mood: "light" }),
  );
  const found = async (who, q) =>
    (await loadHistory(await as(who), { q, filter: { action: { eq: "edit" } } })).items.map(
      ({ lines }) => lines[0]?.after,
    );
  expect([await found("ada", "reel"), await found("olu", "reel"), await found("tia", "reel")]).toEqual([
    ["Red", "Green"],
    ["Green"],
    ["Red"],
  ]);
  expect([await found("olu", "mood"), await found("tia", "mood"), await found("tia", "fee")]).toEqual([
    ["Light", "Dark"],
    [],
    [],
  ]);
  const allowing = { project: "night", role: "tech", resource: "takes", action: "view", effect: "allow" };
  await accepts("ada", created("overrides", { ...allowing, field: "_own_fee" }), deleted("takes", "two"));
  expect([await found("tia", "fee"), await found("tia", "reel")]).toEqual([["£40.00"], ["Red"]]);
  await accepts("ada", edited("takes", "one", { project: "moons" }));
  expect(await found("tia", "reel")).toEqual(["Red"]);
});
