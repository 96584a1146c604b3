import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "@/lib/platform/http/json";
import { apiStage } from "@/lib/testing/api";
import { contents } from "@/lib/testing/database";
import { atDefaultSeed, seeded } from "@/lib/testing/random/seeded";

const oneOf = fc.constantFrom;
const word = oneOf(
  ...["id", "key", "name", "title", "amount", "project", "person", "role", "resources", "allow", "fields", "createdAt"],
  ...["eq", "in", "lt", "contains", "any", "not", "ref", "actor.id", "__proto__", "constructor", "\0", "\ud800", ""],
);
const name = oneOf("mics", "night-drive", "dex@example.test", "drummer", "user", "view", "create", "budget-lines");
const text = fc.oneof(word, name, fc.string({ unit: "binary" }), fc.uuid());
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.double(),
    oneOf(null, true, 1e308, "0000-01-01T00:00:00Z"),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(word, tie("value"), { maxKeys: 3 }),
  ),
}));
const object = fc.dictionary(word, value, { maxKeys: 4 });
const escaped = (string) => encodeURIComponent(string.toWellFormed());
const resource = oneOf(
  "budget-lines",
  "people",
  "projects",
  "assignments",
  "roles",
  "types",
  "shares",
  "api-keys",
  "audit",
);
const segment = fc.oneof(
  name.map(escaped),
  text.map((each) => `x${escaped(each)}`),
  oneOf("%", "%ff", "%00"),
);
const cursor = fc
  .tuple(oneOf("", "amount", "createdAt"), value, fc.uuid())
  .map((parts) => Buffer.from(JSON.stringify(parts)).toString("base64url"));
const filter = fc.dictionary(word, fc.dictionary(word, value, { maxKeys: 1 }), { maxKeys: 2 }).map(JSON.stringify);
const parameter = fc.oneof(
  fc.tuple(oneOf("filter"), fc.oneof(filter, text)),
  fc.tuple(oneOf("cursor"), fc.oneof(cursor, text)),
  fc.tuple(oneOf("sort", "q", "limit", "format"), fc.oneof(text, oneOf("amount", "createdAt"))),
);
const headers = fc.dictionary(
  oneOf("if-match", "content-type", "authorization", "origin", "x-request-id", "content-length"),
  fc.oneof(fc.stringMatching(/^[!-~]{0,12}$/), oneOf('"99999999999"', "*", "Bearer ", "ÿ")),
  { maxKeys: 1 },
);
const body = fc.oneof(
  { arbitrary: object, weight: 6 },
  fc.oneof(fc.string(), fc.uint8Array(), oneOf(`{"allow":${"[".repeat(9000)}${"]".repeat(9000)}}`)),
);

const entity = (type, id) =>
  fc.record({ type: fc.oneof(type, type, text), id: fc.oneof(id, text), properties: object });
const question = {
  subject: entity(oneOf("user"), oneOf("olu@example.test")),
  resource: entity(resource, name),
  action: fc.record({ name: oneOf("view", "create", "edit", "\0"), properties: fc.option(fc.record({ field: word })) }),
};
const decisionBody = fc.record(
  { ...question, evaluations: fc.array(object), page: fc.record({ token: text, limit: fc.integer() }), context: value },
  { requiredKeys: Object.keys(question) },
);

const request = fc.oneof(
  fc.tuple(
    fc
      .tuple(resource, fc.array(parameter, { maxLength: 2 }))
      .map(([key, pairs]) => `GET ${key}?${new URLSearchParams(pairs)}`),
  ),
  fc.tuple(fc.tuple(oneOf("GET", "DELETE"), resource, segment).map(([method, key, row]) => `${method} ${key}/${row}`)),
  fc.tuple(
    resource.map((key) => `POST ${key}`),
    body,
  ),
  fc.tuple(
    oneOf("budget-lines/mics", "people/dex@example.test", "roles/drummer").map((row) => `PATCH ${row}`),
    body,
  ),
  fc.tuple(
    oneOf("evaluation", "evaluations", "search/subject", "search/resource", "search/action").map(
      (path) => `POST /access/v1/${path}`,
    ),
    fc.oneof({ arbitrary: decisionBody, weight: 4 }, body),
  ),
);

test("no malformed request is a server error, and a refused one changes nothing", async () => {
  const { callAs, db } = await apiStage();
  const callers = [await callAs("ada"), await callAs("olu")];
  const statuses = new Set();
  let before = await contents(db);
  await fc.assert(
    fc.asyncProperty(oneOf(0, 0, 1), request, fc.option(headers, { freq: 2 }), async (who, [line, sent], extra) => {
      const { status } = await callers[who](line, sent, extra);
      statuses.add(status);
      expect(status).toBeLessThan(500);
      if (line.startsWith("GET") || line.includes("/access/")) return;
      const after = await contents(db);
      if (status >= 400) expect(after).toEqual(before);
      before = after;
    }),
    { ...seeded(600), endOnFailure: true },
  );
  atDefaultSeed(() => expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 401, 403, 404, 415, 422])));
}, 240_000);

test("a number is accepted exactly when it would be written back unchanged", () => {
  const inexact = (literal) => parseJson(`{"a":[{"b\\"":"9007199254740993"},{"c":${literal}}]}`, "It").inexact;
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => inexact(number).length === 0),
    seeded(),
  );
  for (const literal of ["0.10", "-0.0", "1200E-2", "0e999"]) expect(inexact(literal), literal).toEqual([]);
  for (const literal of ["9007199254740993", "0.10000000000000001", "1e309", "-1e-400"])
    expect(inexact(literal), literal).toEqual([["a", "c"]]);
});

test("a body full of faults gets a short answer, and changes nothing", async () => {
  const { callAs, db } = await apiStage();
  const ada = await callAs("ada");
  const names = (count) => Array.from({ length: count }, (_, n) => `f${n}`);
  const members = (count) => Object.fromEntries(names(count).map((name) => [name, 1]));
  const role = (entry) => ({
    key: "r",
    name: "R",
    scope: "workspace",
    allow: [{ resource: "projects", actions: ["view"], ...entry }],
  });
  const type = { key: "t", scope: "workspace" };
  const before = await contents(db);
  for (const [line, body, cause] of [
    ["POST projects", members(60_000), "more fields than any row has"],
    ["POST projects", members(900), "There is no field “f0”"],
    ["POST projects", JSON.stringify(members(900)).replaceAll(":1", ":1e999"), "more digits"],
    ["POST roles", { ...role(), includes: Array(200_000).fill(1) }, "does not have the right form"],
    ["POST roles", { ...role(), includes: names(5000) }, "There is no role “f0”"],
    ["POST roles", role(members(3000)), "Unrecognized keys"],
    ["POST roles", role({ fields: names(20_000) }), "no field “f0”"],
    ["POST roles", role({ when: { ["x".repeat(100_000)]: { eq: 1 } } }), "There is no field “xxx"],
    ["POST types", { ...type, unique: names(5000).map((name) => [name]) }, "There is no field “f0”"],
  ]) {
    const { status, text, body: problem } = await ada(line, body);
    expect([status, problem.detail]).toEqual([422, expect.stringContaining(cause)]);
    expect(text.length, cause).toBeLessThan(10_000);
  }
  expect(await contents(db)).toEqual(before);
});
