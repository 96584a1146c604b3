import { expect, test } from "vitest";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";

const MARCH = "2090-03-01T00:00:00Z";
const THEN = ", now or later. End or change those assignments first.";

test("a limit is not lowered below what is held, now or later, unless the same batch makes room", async () => {
  const { accepts, refuses } = await stage();
  expect((await refuses("ada", edited("roles", "drummer", { maxProjects: 1 }))).problems).toEqual([
    { path: ["maxProjects"], message: `1 person is Drummer on more projects than that${THEN}` },
  ]);
  await accepts("ada", assigned("remy", "sound-tech", "night-drive", { key: "later", from: MARCH }));
  const onlyOne = edited("roles", "sound-tech", { maxHolders: 1 });
  expect((await refuses("ada", onlyOne)).message).toContain(
    `Sound tech has more holders than that on 1 project${THEN}`,
  );
  await accepts("ada", onlyOne, deleted("assignments", "later"));
});

test("holders who follow one another fit a limit of one", async () => {
  const { accepts } = await stage();
  await accepts(
    "ada",
    created("roles", { key: "host", name: "Host", scope: "workspace" }),
    assigned("remy", "host", undefined, { until: MARCH }),
    assigned("sol", "host", undefined, { from: MARCH }),
  );
  await accepts("ada", edited("roles", "host", { maxHolders: 1 }));
});

test("neither an exclusion nor an inclusion leaves someone with roles that exclude each other", async () => {
  const { accepts, refuses } = await stage();
  const message = `1 person would hold roles that exclude each other${THEN}`;
  expect((await refuses("ada", edited("roles", "crew", { excludes: ["producer"] }))).problems).toEqual([
    { path: ["excludes"], message },
  ]);
  await accepts("ada", created("roles", { key: "critic", name: "Critic", scope: "project", excludes: ["producer"] }));
  expect((await refuses("ada", edited("roles", "crew", { includes: ["critic"] }))).problems).toEqual([
    { path: ["includes"], message },
  ]);
  await accepts("ada", edited("roles", "drummer", { includes: ["crew", "critic"] }));
});

test("an exception does not lose a role that it brought while someone relies on it", async () => {
  const { accepts, refuses } = await stage();
  await accepts(
    "ada",
    created("roles", { key: "intern", name: "Intern", scope: "workspace", excludes: { except: ["drummer"] } }),
    assigned("remy", "intern"),
    assigned("remy", "crew", "night-drive"),
  );
  expect((await refuses("ada", edited("roles", "drummer", { includes: null }))).message).toMatch(/exclude each other/);
});
