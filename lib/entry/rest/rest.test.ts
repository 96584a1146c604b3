import { expect, test } from "vitest";
import { apiStage, filtered } from "@/lib/testing/api";
import { contents } from "@/lib/testing/database";

const LINE = { project: "night-drive", title: "Strings", department: "audio", amount: 19.99 };

test("a row is created, read, edited and deleted, and a stale version is refused", async () => {
  const { callAs, idOf, db } = await apiStage();
  const olu = await callAs("olu");
  const created = await olu("POST budget-lines", { ...LINE, key: "a/b" });
  expect(created).toMatchObject({
    status: 201,
    body: { amount: 19.99, project: await idOf("projects", "night-drive") },
  });
  const read = await olu(`GET ${created.headers.get("location")}`);
  expect([read.body, read.headers.get("etag")]).toEqual([created.body, '"1"']);

  const edited = await olu("PATCH budget-lines/a%2Fb", { amount: 25 }, { "if-match": '"7", W/"1"' });
  expect([edited.status, edited.body.amount, edited.headers.get("etag")]).toEqual([200, 25, '"2"']);

  const before = await contents(db);
  for (const [line, body] of [["PATCH budget-lines/a%2Fb", { amount: 1 }], ["DELETE budget-lines/a%2Fb"]]) {
    const stale = await olu(line, body, { "if-match": '"1"' });
    expect(stale.body).toMatchObject({ status: 412, title: "Precondition Failed", current: { amount: 25 } });
    expect(stale.headers.get("content-type")).toBe("application/problem+json");
  }
  expect(await contents(db)).toEqual(before);
  expect((await olu("DELETE budget-lines/a%2Fb", undefined, { "if-match": '"2"' })).status).toBe(204);
  expect((await olu("GET budget-lines/a%2Fb")).status).toBe(404);
});

test("each method has its own permission, each refusal its status, and none changes anything", async () => {
  const { callAs, db } = await apiStage();
  const [olu, cleo, dex, visitor] = await Promise.all(["olu", "cleo", "dex", "anonymous"].map((who) => callAs(who)));
  const line = (amount) => `{"project":"night-drive","title":"1e999","department":"audio","amount":${amount}}`;
  const before = await contents(db);
  for (const [call, request, body, status, field] of [
    [cleo, "GET budget-lines/mics", undefined, 200],
    [cleo, "POST budget-lines", LINE, 403],
    [cleo, "PATCH budget-lines/mics", { title: "Microphone hire" }, 403, "title"],
    [cleo, "DELETE budget-lines/mics", undefined, 403],
    [dex, "GET budget-lines", undefined, 403],
    [dex, "GET budget-lines/mics", undefined, 404],
    [visitor, "GET projects", undefined, 401],
    [visitor, "GET me", undefined, 401],
    [visitor, "POST budget-lines", LINE, 401],
    [olu, "GET nothing", undefined, 404],
    [olu, "PUT budget-lines/mics", LINE, 405],
    [olu, "GET budget-lines?limit=501", undefined, 400, "limit"],
    [olu, "GET budget-lines?limit=1e1", undefined, 400, "limit"],
    [olu, "GET budget-lines?format=pdf", undefined, 400, "format"],
    [olu, "GET budget-lines/mics?fields=title", undefined, 400, "fields"],
    [olu, "POST budget-lines", "[]", 400],
    [olu, "POST budget-lines", { ...LINE, title: "x".repeat(2 ** 20) }, 413],
    [olu, "POST budget-lines", { ...LINE, key: "mics" }, 422, "key"],
    [olu, "POST budget-lines", { ...LINE, amount: -1 }, 422, "amount"],
    [olu, "POST budget-lines", line("19.990000000000000001"), 422, "amount"],
    [olu, "POST budget-lines", line("1e-400"), 422, "amount"],
    [olu, "POST assignments", { person: "sol@example.test", role: "production-manager", project: "night-drive" }, 422],
  ]) {
    const reply = await call(request, body);
    expect(reply.status, `${request} ${reply.text}`).toBe(status);
    if (field) expect(Object.keys(reply.body.errors), request).toEqual([field]);
  }
  expect(await contents(db)).toEqual(before);
  expect((await cleo("PATCH budget-lines/mics", { status: "approved" })).status).toBe(200);
  expect((await olu("POST budget-lines", line("1.99900e1"))).body.amount).toBe(19.99);
});

test("a misspelt or forbidden filter is an error, never a wider list", async () => {
  const { callAs } = await apiStage();
  const dex = await callAs("dex");
  expect((await dex(filtered("bookings", { project: { eq: "night-drive" } }))).body.total).toBe(1);
  expect((await dex(filtered("bookings", { project: { eq: "paper-moons" } }))).body.total).toBe(0);
  for (const request of [
    filtered("bookings", { cost: { gt: 0 } }),
    filtered("bookings", { titel: { eq: "x" } }),
    filtered("bookings", { title: { equals: "x" } }),
    filtered("bookings", null),
    "GET bookings?filter=",
    'GET bookings?filter={"version":{"eq":9007199254740993}}',
    "GET bookings?filtre={}",
    "GET bookings?title=x",
    "GET bookings?filter={}&filter={}",
    "GET bookings?sort=cost",
  ]) {
    expect((await dex(request)).status, request).toBe(400);
  }
});

test("types, roles, overrides, shares, declared actions and the audit log all go through it", async () => {
  const { callAs, callWith } = await apiStage();
  const [ada, dex, visitor] = [await callAs("ada"), await callAs("dex"), callWith({})];
  const fields = { title: { type: "text" }, body: { type: "text" } };
  const override = { project: "night-drive", role: "drummer", resource: "bookings", action: "view", effect: "allow" };
  for (const [call, request, body, status] of [
    [ada, "POST types", { key: "notes", fields, actions: ["pin"] }, 201],
    [ada, "POST notes", { key: "first", title: "Hello", body: "World" }, 201],
    [ada, "POST roles", { key: "reader", name: "Reader", scope: "workspace" }, 201],
    [ada, "PATCH roles/everyone", { allow: [{ resource: "notes", actions: ["create"] }] }, 200],
    [ada, "POST overrides", override, 201],
    [ada, "POST shares", { resource: "notes", row: "first", person: "dex@example.test", actions: ["view"] }, 201],
    [dex, "POST notes/first/pin", undefined, 403],
    [ada, "POST notes/first/pin", undefined, 204],
    [ada, "POST notes/first/share", undefined, 404],
    [ada, "POST people/dex@example.test/sign-out", undefined, 204],
    [ada, "PATCH types/notes", { fields: { title: fields.title } }, 422],
    [ada, "PATCH types/notes?allowDataLoss=true", { fields: { title: fields.title } }, 200],
    [ada, "POST audit", {}, 403],
  ]) {
    const reply = await call(request, body);
    expect(reply.status, `${request} ${reply.text}`).toBe(status);
  }
  expect((await dex("GET bookings/drums-day-1")).body.cost).toBe(950);
  const added = await visitor("POST notes", { title: "From outside" });
  expect([added.status, Object.keys(added.body)]).toEqual([201, ["id"]]);
  const { id } = (await dex("GET notes/first")).body;
  const pinned = await ada(filtered("audit", { action: { eq: "pin" } }));
  expect(pinned.body.items).toMatchObject([{ resource: "notes", row: id }]);
});

test("a client can ask what it may do", async () => {
  const { body } = await (await (await apiStage()).callAs("cleo"))("GET me");
  expect(body).toMatchObject({ person: { email: "cleo@example.test" }, key: { name: "Test", readOnly: false } });
  expect(body.resources["budget-lines"]).toMatchObject({ actions: ["view", "edit"], fields: { edit: ["status"] } });
  expect(body.resources).not.toHaveProperty("bookings");
});

test("paging while others write neither repeats nor skips a row that stays", async () => {
  const { callAs, accepts } = await apiStage();
  const olu = await callAs("olu");
  const adding = (key, amount) => ({ resource: "budget-lines", action: "create", values: { ...LINE, key, amount } });
  const steady = Array.from({ length: 12 }, (_, index) => `steady-${index}`);
  await accepts("olu", ...steady.map((key, index) => adding(key, index % 3)));

  for (const sort of ["", "amount", "-amount", "title"]) {
    const passing = Array.from({ length: 6 }, (_, index) => `passing${sort}-${index}`);
    await accepts("olu", ...passing.map((key, index) => adding(key, index % 3)));
    const seen = [];
    for (let cursor = ""; cursor !== null;) {
      const [page] = await Promise.all([
        olu(`GET budget-lines?limit=5&sort=${sort}${cursor && `&cursor=${cursor}`}`),
        olu("POST budget-lines", { ...LINE, amount: seen.length % 3 }),
      ]);
      seen.push(...page.body.items.map(({ key }) => key));
      cursor = page.body.next;
      // The row that the cursor points at goes, if it is one that may.
      const gone = page.body.items.findLast(({ key }) => !steady.includes(key));
      if (gone) expect((await olu(`DELETE budget-lines/${gone.id}`)).status).toBe(204);
    }
    expect(seen.filter((key) => steady.includes(key)).sort(), sort).toEqual(steady.toSorted());
  }
});

test("a list with a key takes three queries: the caller, the page and the total", async () => {
  const { callAs, queries } = await apiStage();
  const priya = await callAs("priya");
  await priya("GET budget-lines");
  queries.length = 0;
  expect((await priya("GET budget-lines")).body.total).toBe(1);
  expect(queries).toHaveLength(3);
});
