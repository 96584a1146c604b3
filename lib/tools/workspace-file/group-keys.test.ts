import { expect, test } from "vitest";
import { contents } from "@/lib/testing/database";
import { stage } from "@/lib/testing/stage";
import { applyWorkspace } from "./apply";
import { exportWorkspace } from "./export";
import { groupsInConditions } from "./group-keys";

const WORKSPACE = `
format: 1
types:
  memos:
    scope: workspace
    fields: { title: { type: text } }
    rules: [{ require: { owner._groups: { contains: sound } }, when: { owner: { empty: false } }, message: Only Sound. }]
roles:
  signed-in:
    allow:
      - { resource: memos, actions: [view], when: { any: [{ actor._groups: { contains: sound } }] } }
people:
  - { email: kim@example.test, name: Kim }
  - { email: sol@example.test, name: Sol }
groups:
  - { key: sound, name: Sound, description: The desk, members: [kim@example.test] }
records:
  - { type: memos, key: one, values: { title: One } }
`;

test("a condition names a group by key, also one that the same file makes, and an export gives the key back", async () => {
  const { db, can, operator } = await stage(WORKSPACE);
  expect([await can("kim", "view", "memos", "one"), await can("sol", "view", "memos", "one")]).toEqual([true, false]);
  expect(await applyWorkspace(await operator(), WORKSPACE)).toMatchObject({ ok: true, changes: [] });

  const before = await contents(db);
  const misspelt = WORKSPACE.replace("actor._groups: { contains: sound", "actor._groups: { contains: suond");
  expect((await applyWorkspace(await operator(), misspelt)).message).toMatch(
    /\b11\b.*There is no group “suond”.*“sound”/,
  );
  expect(await contents(db)).toEqual(before);

  const exported = async (actor) => exportWorkspace(actor.access.policy, [], await groupsInConditions(actor));
  const file = await exported(await operator());
  expect(file.match(/contains: sound/g)).toHaveLength(2);
  expect(await applyWorkspace(await operator(), file)).toMatchObject({ ok: true, changes: [] });
  expect(await exported(await (await stage(file)).operator())).toBe(file);

  const added = await applyWorkspace(
    await operator(),
    WORKSPACE.replaceAll("contains: sound", "contains: light")
      .replace("groups:\n", "groups:\n  - { key: light, name: Light, description: Lamps }\n")
      .replace(/records:.*/s, ""),
  );
  expect(added.summary).toMatch(/^Groups: 1 created$/m);
});
