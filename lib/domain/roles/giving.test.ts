import { expect, test } from "vitest";
import { writeOne } from "@/lib/rows/write/write";
import { assigned, created } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { testWorkspace } from "@/lib/testing/workspace";
import { givingOf, offerForGiving } from "./giving";

const refused = ({ choices }) =>
  Object.fromEntries(choices.flatMap(({ label, whyNot }) => (whyNot ? [[label, whyNot]] : [])));

test("a choice is turned down exactly when giving the role would be refused, and in the same words", async () => {
  const { as, db } = await testWorkspace();
  const before = await contents(db);
  const verdicts = new Set();
  for (const [who, query] of [
    ["ada", { picking: "person", role: "producer" }],
    ["hana", { picking: "person", role: "sound-tech", project: "night-drive" }],
    ["olu", { picking: "person", role: "drummer", project: "night-drive" }],
    ["hana", { picking: "project", role: "production-manager", person: "remy@example.test" }],
  ]) {
    const [actor, { picking, ...known }] = [await as(who), query];
    for (const { value, whyNot } of (await offerForGiving(actor, query)).choices) {
      const outcome = await writeOne(actor, created("assignments", { ...known, [picking]: value }), { dryRun: true });
      expect(whyNot).toBe(outcome.ok ? undefined : outcome.problems[0].message);
      verdicts.add(whyNot?.split(" ", 3).join(" "));
    }
  }
  expect(verdicts).toEqual(
    new Set([undefined, "This person is", "Producer cannot be", "You cannot give", "Only one person"]),
  );
  expect(await contents(db)).toEqual(before);
});

test("someone who holds the role is offered for days on which they do not", async () => {
  const { as } = await testWorkspace();
  const ada = await as("ada");
  await writeOne(ada, assigned("remy", "helpdesk", undefined, { until: "2090-01-01T00:00:00Z" }));
  const query = { picking: "person", role: "helpdesk", q: "remy" };
  expect(refused(await offerForGiving(ada, query))).toHaveProperty(["Remy Lindqvist"]);
  const later = await offerForGiving(ada, { ...query, firstDay: "2090-02-01" });
  expect([later.choices.length, refused(later)]).toEqual([1, {}]);
});

test("the choices tell nothing of an assignment that is hidden", async () => {
  const { as, apply } = await testWorkspace();
  await apply("format: 1\nroles: { guest: { scope: project, rank: 1, excludes: [accountant] } }");
  const query = { picking: "person", role: "guest", project: "night-drive" };
  expect(Object.keys(refused(await offerForGiving(await as("ada"), query)))).toEqual(["Cleo Marsh"]);
  const offer = await offerForGiving(await as("olu"), { ...query, q: "cleo" });
  expect([offer.choices.length, refused(offer)]).toEqual([1, {}]);
  expect(await offerForGiving(await as("dex"), query)).toEqual({ choices: [] });
});

test("“New person…” is for someone who may add people", async () => {
  const { as } = await testWorkspace();
  const query = { picking: "person", role: "drummer", project: "night-drive" };
  expect((await offerForGiving(await as("hana"), query)).creatable).toBe("person");
  expect((await offerForGiving(await as("olu"), query)).creatable).toBeUndefined();
});

test("a role is offered for giving to those who may assign it somewhere", async () => {
  const { as } = await testWorkspace();
  const offered = async (who) => {
    const { access } = await as(who);
    return ["administrator", "accountant", "producer", "drummer", "signed-in"].filter((key) => givingOf(access, key));
  };
  expect(await offered("ada")).toEqual(["administrator", "accountant", "producer", "drummer"]);
  expect(await offered("hana")).toEqual(["producer", "drummer"]);
  expect(await offered("olu")).toEqual(["drummer"]);
  expect(await offered("dex")).toEqual([]);
});
