import { expect, test } from "vitest";
import { testWorkspace } from "@/lib/testing/workspace";
import { emptyReads } from "./empty-reads";

const WORKSPACE = `
format: 1
types:
  people: { fields: { verified: { type: boolean } } }
  projects: { fields: { stage: { type: text } } }
  posts: { scope: project, fields: { title: { type: text }, published: { type: boolean } } }
roles:
  partial:
    scope: workspace
    allow:
      - { resource: posts, actions: [view], fields: [title], when: { key: { ne: c } } }
      - { resource: posts, actions: [view], when: { key: { eq: a } } }
  blind: { scope: workspace, allow: [{ resource: posts, actions: [view], fields: [title] }] }
people:
  - { email: partial@example.test, name: Partial, roles: [partial], values: { verified: true } }
  - { email: blind@example.test, name: Blind, roles: [blind] }
projects: [{ key: p, name: P }]
records:
  - { type: posts, key: a, project: p, values: { title: A } }
  - { type: posts, key: b, project: p, values: { title: B } }
  - { type: posts, key: c, project: p, values: { title: C } }
  - { type: posts, key: d, project: p, values: { title: D, published: false } }`;

const unpublished = { published: { eq: false } };
const deny = (when, action = "view") => [{ resource: "posts", actions: [action], when }];

test("a deny is flagged where an empty value would slip past it", async () => {
  const actor = await (await testWorkspace(WORKSPACE)).operator();
  const posts = ["“Published” is empty on 3 posts."];
  const cases = [
    [deny(unpublished), posts],
    [[...deny(unpublished), ...deny(unpublished, "edit")], posts],
    [deny({ not: { published: { ne: false } } }), posts],
    [deny({ "actor.verified": { eq: false } }, "create"), ["“Verified” is empty on 1 person."]],
    [deny({ "project.stage": { eq: "closed" } }), ["“Stage” is empty on 1 project."]],
    [deny({ published: { ne: true } }), []],
    [deny({ not: { published: { eq: true } } }), []],
    [deny({ any: [unpublished, { published: { empty: true } }] }), []],
    [[...deny(unpublished), ...deny({ published: { empty: true } })], []],
    [[...deny(unpublished), ...deny({ published: { empty: true } }, "edit")], posts],
    [deny({ title: { eq: "A" } }), []],
    [deny(unpublished, "create"), []],
    [deny({ published: { eq: null } }), []],
    [deny(undefined), []],
  ];
  for (const [denies, sentences] of cases)
    expect(await emptyReads(actor, denies), JSON.stringify(denies)).toEqual(sentences);
});

test("only the rows on which the person sees the field are counted", async () => {
  const { as } = await testWorkspace(WORKSPACE);
  expect(await emptyReads(await as("partial"), deny(unpublished))).toEqual(["“Published” is empty on 1 post."]);
  expect(await emptyReads(await as("blind"), deny(unpublished))).toEqual([]);
  expect(await emptyReads(await as("anonymous"), deny(unpublished))).toEqual([]);
});
