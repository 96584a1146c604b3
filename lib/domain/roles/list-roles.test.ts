import { expect, test } from "vitest";
import { listRows } from "@/lib/rows/list";
import { testWorkspace } from "@/lib/testing/workspace";
import { holdersOf } from "./holders";
import { listRoles, visibleRoles } from "./visible-roles";

async function listed(actor, params = {}) {
  const { listing, shown } = await listRoles(actor, await visibleRoles(actor), params);
  return { ...listing.result, keys: shown.map(({ row }) => row.key) };
}

test("roles are in rank order until they are searched, filtered, sorted or paged", async () => {
  const { as, apply } = await testWorkspace();
  const ada = await as("ada");
  expect((await listed(ada)).keys).toEqual((await visibleRoles(ada)).map(({ row }) => row.key));
  expect((await listed(ada, { q: "manager" })).keys).toEqual(["people-manager", "production-manager"]);
  const filter = JSON.stringify({ scope: { eq: "project" }, rank: { lt: 40 } });
  expect((await listed(ada, { filter, sort: "name" })).keys).toEqual(["crew", "drummer", "sound-tech"]);
  expect((await listed(ada, { columns: "twoStep" })).columns).toMatchObject([{ key: "twoStep" }]);

  const more = Array.from({ length: 45 }, (_, index) => `extra-${index}: { scope: project, rank: 7 }`);
  await apply(`format: 1\nroles: { ${more.join(", ")} }`);
  const first = await listed(await as("ada"));
  const second = await listed(await as("ada"), { cursor: first.next });
  expect([first.keys.length, new Set([...first.keys, ...second.keys]).size]).toEqual([50, first.total]);
});

test("a hidden rank neither orders the roles nor can be asked for", async () => {
  const dex = await (await testWorkspace()).as("dex");
  expect((await listed(dex)).keys.slice(0, 3)).toEqual(["accountant", "administrator", "crew"]);
  for (const params of [{ sort: "rank" }, { columns: "rank" }, { filter: '{"rank":{"gt":5}}' }]) {
    expect(await listed(dex, params)).toMatchObject({ ok: false, keys: [] });
  }
});

test("what is hidden on some roles is empty there for search, filter, sort and count", async () => {
  const { as, apply } = await testWorkspace();
  await apply(`format: 1
roles:
  signed-in:
    allow:
      - { resource: roles, actions: [view], fields: [name], when: { rank: { lt: 100 } } }
      - { resource: roles, actions: [view], fields: [description, rank], when: { scope: { eq: project } } }
  auditor: { scope: workspace, rank: 90, description: Checks the takings }
  usher: { scope: project, rank: 1, description: Counts the takings }`);
  const [ada, dex] = [await as("ada"), await as("dex")];
  for (const [params, all, seen] of [
    [{ q: "takings" }, ["auditor", "usher"], ["usher"]],
    [{ q: "administrator" }, ["administrator"], []],
    [{ filter: '{"rank":{"in":[100,90,50]}}' }, ["administrator", "auditor", "owner"], ["owner"]],
  ]) {
    expect(await listed(ada, params)).toMatchObject({ keys: all, total: all.length });
    expect(await listed(dex, params)).toMatchObject({ keys: seen, total: seen.length });
  }
  expect((await listed(dex)).keys.slice(5, 8)).toEqual(["usher", "accountant", "auditor"]);
  expect((await listed(dex, { sort: "rank" })).keys.slice(0, 2)).toEqual(["usher", "crew"]);
});

test("a role's holders lead to a list of the same people, for someone who sees everyone's roles", async () => {
  const { as } = await testWorkspace();
  const hana = await as("hana");
  const holders = await holdersOf(hana, ["producer", "drummer"], 5);
  expect(holders.size).toBe(2);
  for (const { list, people } of holders.values()) {
    const filter = JSON.parse(new URLSearchParams(list.split("?")[1]).get("filter"));
    expect((await listRows(hana, "people", { filter })).items).toMatchObject(people);
  }
  expect((await holdersOf(await as("olu"), ["drummer"], 5)).get("drummer")).toMatchObject({
    count: 1,
    list: undefined,
  });
});
