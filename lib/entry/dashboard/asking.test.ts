import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { abilitiesAskedFor } from "@/lib/domain/requests/with-role";
import { reviewHandler } from "@/lib/domain/reviews/jobs";
import { runNextJob } from "@/lib/platform/jobs/run-next";
import { applyBulk, previewBulk } from "@/lib/tools/bulk/bulk";
import { assigned, created, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { findHelpfulRoles } from "./helpful-roles";
import { listWaiting } from "./home/waiting";
import { listInUse } from "./in-use";
import { findCauseOfRefusal } from "./page-needs";

const READER = {
  key: "reader",
  name: "Budget reader",
  scope: "project",
  rank: 15,
  requestable: true,
  allow: [
    { resource: "projects", actions: ["view"] },
    { resource: "budget-lines", actions: ["view"] },
  ],
};

const reviewing = created("_reviews", { name: "Autumn", project: "night-drive", dueOn: "2099-01-01" });

test("a refusal offers the roles that would help, with the project's overrides, and tells nothing of a hidden project", async () => {
  const { accepts, actor } = await stage();
  await accepts("ada", created("roles", READER), edited("roles", "sound-tech", { requestable: true }));
  await accepts(
    "ada",
    edited("roles", "accountant", { requestable: true }),
    created("projects", { key: "secret", name: "Secret" }),
  );
  const helps = async (address) => (await findHelpfulRoles(await actor("dex"), address)).map(({ what }) => what);
  const both = ["Budget reader on Night Drive", "Accountant"];
  expect(await helps("/projects/night-drive/records/budget-lines")).toEqual(both);
  expect(await helps("/records/budget-lines")).toEqual(expect.arrayContaining(both));
  expect(await helps("/new/bookings?project=night-drive")).toEqual(["Sound tech on Night Drive"]);
  for (const address of [
    "/projects/secret/records/budget-lines",
    "/projects/none/records/budget-lines",
    "/settings",
    "/edit/budget-lines/mics",
    "/%/%00",
    "/projects/%00/crew",
  ])
    expect(await helps(address), address).toEqual([]);
  const removal = {
    project: "night-drive",
    role: "reader",
    resource: "budget-lines",
    action: "view",
    effect: "remove",
  };
  const { row } = await accepts("dex", created("_requests", { role: "reader", project: "night-drive" }));
  expect(await abilitiesAskedFor(await actor("olu"), row)).toEqual(["See projects", "See budget lines"]);
  await accepts("ada", created("overrides", removal));
  expect(await helps("/projects/night-drive/records/budget-lines")).toEqual(["Accountant"]);
  expect(await abilitiesAskedFor(await actor("olu"), row)).toEqual(["See projects"]);
});

test("a refused edit page names its cause, but only for a row that the person sees", async () => {
  const { accepts, actor } = await stage();
  const cause = async (who) => findCauseOfRefusal(await actor(who), "/edit/budget-lines/mics");
  expect(await cause("priya")).toBeUndefined();
  await accepts("ada", edited("budget-lines", "mics", { status: "approved" }));
  expect([await cause("priya"), await cause("dex")]).toEqual([
    "You cannot edit this budget line. The role Production manager allows that only if the budget line’s status is Draft.",
    undefined,
  ]);
});

test("requests and reviews are in the sidebar and on Home only while they wait, and cost crew no query", async () => {
  const { db, accepts, actor } = await stage();
  const counts = async (who) =>
    (await listInUse(await actor(who))).flatMap(({ resource, count }) => (count ? `${resource.label} ${count}` : []));
  const waiting = async (who) =>
    (await listWaiting(await actor(who)))
      .map(({ listing }) => listing.resource.key)
      .filter((key) => key.startsWith("_"));
  expect([await counts("ada"), await waiting("ada")]).toEqual([[], []]);
  await accepts("ada", created("roles", READER), reviewing);
  await runNextJob(db, reviewHandler);
  const reason = "I check the invoices.";
  const { id } = await accepts("dex", created("_requests", { role: "reader", project: "night-drive", reason }));
  const { rows } = (await listWaiting(await actor("olu"))).find(({ listing }) => listing.resource.key === "_requests");
  expect([rows.columns.map(({ key }) => key), rows.items[0].reason]).toEqual([
    ["role", "project", "until", "reason"],
    reason,
  ]);
  expect(rows.fullTitles[id]).toBe("Dex Moreau as Budget reader on Night Drive");
  expect([await counts("olu"), await waiting("olu")]).toEqual([
    ["Requests 1", "Reviews 1"],
    ["_requests", "_review-items"],
  ]);
  expect(await waiting("dex")).toEqual([]);
  expect(await listInUse({ ...(await actor("dex")), db: null })).toEqual([]);
  await accepts("olu", { resource: "_requests", action: "decline", row: id });
  expect(await counts("olu")).toEqual(["Reviews 1"]);
});

test("whoever ends items in bulk is told, before and after, what did not really end", async () => {
  const { db, accepts, actor } = await stage();
  await accepts("ada", assigned("dex", "sound-tech", "night-drive"), assigned("dex", "crew", "night-drive"), reviewing);
  await runNextJob(db, reviewHandler);
  const filter = JSON.stringify({ role: { in: ["crew", "owner"] } });
  const job = { list: { resource: "_review-items", filter }, task: { kind: "act", action: "end" } };
  const ada = await actor("ada");
  const { planned, consequences } = await previewBulk(ada, job, { allBut: [] });
  expect(consequences.toSorted()).toEqual([
    "Expected result for Dex Moreau: Ended, but still held another way.",
    expect.stringMatching(/^Expected result for Olu Bankole: Could not be ended\. .*must keep its Owner/),
  ]);
  expect((await applyBulk(ada, job, planned)).warnings).toEqual(
    consequences.map((each) => each.replace("Expected result for ", "")),
  );
});

test("the manual's auditor reads the whole log, every request and every item, and can change nothing", async () => {
  const { db, accepts, actor, lists } = await stage();
  const recipe = /```yaml\n(roles:\n {2}auditor:[^`]+)```/.exec(readFileSync("docs/groups.md", "utf8"))[1];
  await accepts(
    "ada",
    created("roles", { key: "auditor", ...load(recipe).roles.auditor }),
    assigned("remy", "auditor"),
  );
  await accepts(
    "ada",
    created("roles", READER),
    reviewing,
    created("_join-links", { role: "crew", project: "night-drive" }),
  );
  await accepts("dex", created("_requests", { role: "reader", project: "night-drive" }));
  await runNextJob(db, reviewHandler);
  for (const resource of ["audit", "_requests", "_reviews", "_review-items"])
    expect(await lists("remy", resource, { limit: 500 }), resource).toEqual(
      await lists("ada", resource, { limit: 500 }),
    );
  expect((await lists("remy", "_join-links"))[0]).not.toHaveProperty("token");
  const { policy } = (await actor("remy")).access;
  expect(new Set(policy.roles.get("auditor").allow.flatMap(({ actions }) => actions))).toEqual(
    new Set(["view", "view-private", "inspect"]),
  );
});
