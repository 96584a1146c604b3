import { expect, test } from "vitest";
import { ADDRESS, apiStage } from "@/lib/testing/api";

const user = (who) => ({ type: "user", id: `${who}@example.test` });
const asking = (who, name, type, id, { field, ...properties } = {}) => ({
  subject: user(who),
  action: { name, ...(field && { properties: { field } }) },
  resource: { type, id, properties },
});
const ids = ({ body }) => body.results.map(({ id, name }) => id ?? name);

test("it decides on stored rows, on their fields and on new rows, for a caller who may inspect everywhere", async () => {
  const { callAs } = await apiStage();
  const hana = await callAs("hana", { readOnly: true, resources: ["access"] });
  for (const [question, decision, status] of [
    [asking("dex", "view", "projects", "night-drive"), true],
    [asking("dex", "view", "projects", "night-drive", { field: "budget" }), false],
    [asking("dex", "view", "projects", "paper-moons", { field: "budget" }), true],
    [asking("priya", "edit", "budget-lines", "mics", { status: "approved" }), true],
    [asking("sol", "create", "bookings", "new", { project: "night-drive" }), true],
    [asking("sol", "create", "bookings", "new", { project: "paper-moons" }), false],
    [asking("ada", "create", "bookings", "new", { project: "nowhere" }), false, 404],
    [asking("ada", "view", "projects", "nowhere"), false, 404],
    [asking("ada", "fly", "projects", "night-drive"), false, 404],
    [asking("ada", "view", "projects", "night-drive", { field: "bugdet" }), false, 404],
    [asking("nobody", "view", "projects", "night-drive"), false, 404],
    [{ ...asking("ada", "view", "projects", "night-drive"), subject: { ...user("ada"), type: "robot" } }, false, 400],
  ]) {
    const { body } = await hana("POST /access/v1/evaluation", { ...question, unknown: 1 });
    expect([body.decision, body.context?.error.status], JSON.stringify(question)).toEqual([decision, status]);
  }

  const question = asking("dex", "view", "projects", "night-drive");
  const refusals = [
    await (await callAs("anonymous"))("POST /access/v1/evaluation", question),
    await (await callAs("olu"))("POST /access/v1/evaluation", question),
    await (await callAs("ada", { resources: ["projects"] }))("POST /access/v1/evaluation", question),
    await hana("POST /access/v1/evaluation", { ...question, action: undefined }, { "x-request-id": "r-1" }),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([401, 403, 403, 400]);
  expect([refusals[3].body, refusals[3].headers.get("x-request-id")]).toEqual([
    expect.stringMatching(/^action: /),
    "r-1",
  ]);
});

test("a new built-in row can be described with structured data, and a malformed part is named", async () => {
  const { as, callAs } = await apiStage();
  const ada = await callAs("ada");
  const ask = async (type, properties) =>
    (await ada("POST /access/v1/evaluation", asking("ada", "create", type, "new", properties))).body;
  expect(await ask("roles", { allow: [{ resource: "projects", actions: ["view"] }] })).toEqual({ decision: true });
  expect((await ask("roles", { allow: 7 })).context.error.message).toMatch(/^resource\.properties\.allow: /);
  for (const { key: type, fields } of (await as("ada")).access.policy.resources.values())
    for (const { key } of fields.filter((field) => field.type === "data"))
      expect(await ask(type, { [key]: 7 }), `${type}.${key}`).toHaveProperty("decision");
});

test("an external row is as the request describes it, and a batch has defaults, three semantics and a limit", async () => {
  const { callAs, apply } = await apiStage();
  await apply(`
    format: 1
    types: { takes: { external: true, scope: project, actions: [erase], fields: { by: { type: reference, to: people } } } }
    roles:
      drummer: { scope: project, allow: [{ resource: takes, actions: [erase], when: { by: { eq: { ref: actor.id } } } }] }`);
  const ada = await callAs("ada");
  const take = (by, project) => ({ resource: { type: "takes", id: "any id", properties: { by, project, more: {} } } });
  const [own, other] = [take("dex@example.test", "paper-moons-live"), take("stranger@example.test", "night-drive")];
  const defaults = { subject: user("dex"), action: { name: "erase" } };
  const decide = async (evaluations, semantic) => {
    const options = { evaluations_semantic: semantic };
    const { body, status } = await ada("POST /access/v1/evaluations", { ...defaults, evaluations, options });
    return body.evaluations?.map(({ decision }) => decision) ?? status;
  };
  expect(await decide([own, other, {}, { ...other, subject: user("ada") }])).toEqual([true, false, false, true]);
  expect(await decide([own, other, own], "deny_on_first_deny")).toEqual([true, false]);
  expect(await decide([other, own, other], "permit_on_first_permit")).toEqual([false, true]);
  expect(await decide([own], "whichever")).toBe(400);
  expect(await decide(Array(1000).fill(own))).toEqual(Array(1000).fill(true));
  expect(await decide(Array(1001).fill(own))).toBe(413);
  expect((await ada("POST /access/v1/evaluations", { ...defaults, ...own })).body).toEqual({ decision: true });
  expect((await ada("POST /access/v1/search/subject", { ...defaults, ...own })).body.page.total).toBe(2);
  expect(ids(await ada("POST /access/v1/search/action", { ...defaults, ...own }))).toEqual(["erase"]);
});

test("the searches, page by page, find exactly what is evaluated as yes", async () => {
  const { callAs, lists, accepts, keyOf } = await apiStage();
  await accepts("ada", { resource: "projects", action: "edit", row: "paper-moons", values: { archived: true } });
  await keyOf("dex", { key: "of-dex" });
  const ada = await callAs("ada");
  const all = async (what, search) => {
    const found = [];
    for (let token; token !== "";) {
      const reply = await ada(`POST /access/v1/search/${what}`, { ...search, page: token ? { token } : { limit: 1 } });
      expect(reply.body.results.length).toBeLessThan(2);
      found.push(...ids(reply));
      token = reply.body.page.next_token;
    }
    return found.sort();
  };
  const people = (await lists("ada", "people")).map(({ id }) => id);
  for (const question of [
    asking("dex", "view", "projects", "paper-moons", { field: "budget" }),
    asking("dex", "edit", "budget-lines", "mics"),
    asking("dex", "create", "budget-lines", "new", { project: "night-drive", field: "amount" }),
    asking("dex", "delete", "api-keys", "of-dex"),
  ]) {
    const evaluations = people.map((id) => ({ subject: { type: "user", id } }));
    const { body } = await ada("POST /access/v1/evaluations", { ...question, evaluations });
    const allowed = people.filter((_, index) => body.evaluations[index].decision);
    expect(allowed.length).toBeGreaterThan(1);
    expect(await all("subject", { ...question, subject: { type: "user" } })).toEqual(allowed.sort());
  }
  const projects = (field) => ({ ...asking("dex", "view", "", "", { field }), resource: { type: "projects" } });
  expect(await all("resource", projects())).toEqual(["night-drive", "paper-moons", "paper-moons-live"]);
  expect(await all("resource", projects("budget"))).toEqual(["paper-moons", "paper-moons-live"]);
  expect(await all("resource", { ...projects(), resource: { type: "budget-lines" } })).toEqual([]);
  expect(await all("action", asking("priya", "", "budget-lines", "mics"))).toEqual(["delete", "edit", "view"]);
  expect(await all("action", asking("ada", "", "budget-lines", "missing"))).toEqual([]);

  const { next_token: token } = (await ada("POST /access/v1/search/resource", { ...projects(), page: { limit: 1 } }))
    .body.page;
  expect((await ada("POST /access/v1/search/resource", { ...projects("budget"), page: { token } })).status).toBe(400);
  const withLimit = async (limit) =>
    (await ada("POST /access/v1/search/resource", { ...projects(), page: { token, limit } })).status;
  expect([await withLimit(1), await withLimit(2)]).toEqual([200, 400]);
  expect((await ada("GET /.well-known/authzen-configuration")).body).toMatchObject({
    policy_decision_point: ADDRESS,
    search_action_endpoint: `${ADDRESS}/access/v1/search/action`,
  });
});

test("it takes values as a database gives them, and keeps one evaluation's bad number to that one", async () => {
  const { callAs } = await apiStage(`
    format: 1
    types: { bills: { external: true, fields: { amount: { type: money } } } }
    roles: { everyone: { allow: [{ resource: bills, actions: [view], when: { amount: { lte: 12.5 }, key: { eq: "7" } } }] } }
    people: [{ email: ada@example.test, name: Ada, roles: [administrator] }]`);
  const ada = await callAs("ada");
  const properties = [
    '"amount":"12.50"',
    '"amount":"12.51"',
    '"amount":1,"ours":9007199254740993',
    '"amount":1.00000000000000001',
  ];
  const evaluations = [...properties, '"amount":"12,50"'].map(
    (each) => `{"resource":{"type":"bills","id":7,"properties":{${each}}}}`,
  );
  const { body } = await ada(
    "POST /access/v1/evaluations",
    `{"subject":{"type":"visitor"},"action":{"name":"view"},"evaluations":[${evaluations}]}`,
  );
  expect(body.evaluations.map(({ decision, context }) => context?.error.message ?? decision)).toEqual([
    true,
    false,
    true,
    expect.stringContaining("more digits"),
    "resource.properties.amount: Enter an amount.",
  ]);
});
