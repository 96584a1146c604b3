import { expect, test } from "vitest";
import { created } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { exportedCsv } from "@/lib/testing/export";
import { importFile, verdicts } from "@/lib/testing/import";
import { stage } from "@/lib/testing/stage";
import { TAKES_WITH_FIELDS } from "@/lib/testing/takes-with-fields";
import { matchesOf } from "@/lib/tools/bulk/matches";
import { exportList } from "@/lib/tools/export/export-list";
import { createJob } from "./job/create";
import { contextOf, findDestination } from "./job/destination";
import { loadJob } from "./job/load";

test("an import across projects reads back what an export wrote, or says why not", async () => {
  const { db, as, sees, accepts } = await stage(TAKES_WITH_FIELDS);
  const timed = (project) =>
    created("_project-fields", {
      project,
      resource: "takes",
      label: "Due",
      type: "dateTime",
      required: true,
      default: "2027-05-01T10:00:00Z",
    });
  await accepts("ada", timed("night"), timed("moons"));
  await accepts("ada", created("takes", { project: "moons", title: "Late" }));
  const [ada, olu, tia] = [await as("ada"), await as("olu"), await as("tia")];
  const sheet = await exportList(ada, await matchesOf(ada, { resource: "takes" }), {
    format: "xlsx",
    audience: "people",
  });
  const [file, keyed] = [
    await exportedCsv(ada, { resource: "takes" }),
    await exportedCsv(ada, { resource: "takes" }, { audience: "programs" }),
  ];
  for (const each of [file, keyed, Buffer.from(await sheet.arrayBuffer())]) {
    const { counts, unmatched } = await importFile(ada, "takes", each);
    expect([counts.unchanged, unmatched]).toEqual([4, []]);
  }
  const { id } = await createJob(ada, await findDestination(ada, "takes"), {
    content: Buffer.from(file),
    fileName: "takes.csv",
  });
  const { job, destination } = await loadJob(ada, id);
  const offered = contextOf(ada.access, destination).targets.filter(({ key }) => key.startsWith("_own_"));
  expect(job.outline.sheets[0].matches).not.toContain(null);
  expect(offered.map(({ label }) => label)).toContain("Reel (Paper Moons)");
  expect(offered.filter(({ isNeeded }) => isNeeded)).toEqual([]);
  await importFile(ada, "takes", file.replace("Amber", "Green").replace("Blue", "Red"));
  expect([(await sees("ada", "takes", "one"))._own_reel, (await sees("ada", "takes", "far"))._own_spool]).toEqual([
    "Green",
    "Red",
  ]);

  const before = await contents(db);
  const misplaced = await importFile(ada, "takes", "Key,Project,Title,Session fee\nfar,moons,Far,5\nnew,moons,New,5");
  expect(verdicts(misplaced)).toEqual(
    Array(2).fill(
      "refused: Session fee: This row’s project has no such field, or it is hidden from you there. Leave its cell empty. If the row is moving, fill it in afterwards.",
    ),
  );
  expect((await importFile(ada, "takes", "Key,Reel\none,Pink")).notes).toContainEqual(
    expect.stringMatching(/^Several projects have a field “Reel”, so that column is not read.*“Reel \(Night Drive\)”/),
  );
  expect((await importFile(tia, "takes", "Key,Session fee,_own_reel\nfar,5,x")).unmatched).toEqual([
    "Session fee",
    "_own_reel",
  ]);
  const both = await importFile(olu, "takes", "Key,Reel (Paper Moons),Reel (Night Drive)\none,,Green");
  expect([verdicts(both), both.unmatched]).toEqual([["unchanged"], ["Reel (Paper Moons)"]]);
  expect(await contents(db)).toEqual(before);

  const nameless = "Project,Title,Due (Night Drive)\nmoons,Fresh,\nnight,Fresh,";
  expect(verdicts(await importFile(ada, "takes", nameless))).toEqual(["created", "created"]);
  expect(verdicts(await importFile(ada, "takes", nameless))).toEqual(["unchanged", "unchanged"]);
});
