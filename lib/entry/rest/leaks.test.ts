import { expect, test } from "vitest";
import { apiStage, filtered } from "@/lib/testing/api";

const MARKERS = /marker|987654/i;

// Everything that says “marker” is hidden from everyone but the administrator: values, rows, keys, labels and options.
const WORKSPACE = `
format: 1
types:
  people: { fields: { phone: { type: text, personal: true } } }
  notes:
    scope: project
    actions: [pin]
    fields:
      title: { type: text }
      fee: { type: money, currency: USD }
      markerField: { type: choice, label: Marker label, help: Marker help, options: [marker-option], default: marker-option }
  vault: { fields: { markerText: { type: text } } }
roles:
  everyone: { allow: [{ resource: notes, actions: [view], fields: [title], when: { title: { eq: Open } } }] }
  reader:
    scope: workspace
    allow:
      - { resource: people, actions: [view], fields: [name, phone] }
      - { resource: projects, actions: [view], when: { name: { eq: Open } } }
      - { resource: notes, actions: [view, create, edit, pin], fields: [title], when: { title: { contains: Open } } }
      - { resource: notes, actions: [view], fields: [fee], when: { title: { eq: Open too } } }
      - { resource: audit, actions: [view] }
      - { resource: access, actions: [inspect] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: rae@example.test, name: Rae, roles: [reader] }
  - { key: sam, email: marker@example.test, name: Sam, values: { phone: Marker phone }, privacy: { phone: me } }
projects: [{ key: open, name: Open }, { key: shut, name: Marker project }]
records:
  - { type: notes, key: open, project: open, values: { title: Open, fee: 987654 } }
  - { type: notes, key: also, project: open, values: { title: Open too, fee: 1 } }
  - { type: notes, key: shut, project: shut, values: { title: Marker title } }
  - { type: vault, key: shut, values: { markerText: Marker value } }
`;

test("no route, error, cursor or document carries what is hidden", async () => {
  const { callAs, actor } = await apiStage(WORKSPACE);
  const resources = [...(await actor("ada")).access.policy.resources.keys()];
  const question = { subject: { type: "user", id: "ada@example.test" }, action: { name: "view" } };
  const reads = [
    ["GET me"],
    ["GET openapi.json"],
    ["GET /.well-known/authzen-configuration"],
    ...resources.flatMap((key) =>
      ["", "?limit=1&sort=-fee", "/open", "/shut", "/sam"].map((rest) => [`GET ${key}${rest}`]),
    ),
    ["GET people?sort=phone&limit=1"],
    ["GET notes?sort=arkerField"],
    [filtered("notes", { arkerField: { eq: "x" } })],
    ...["evaluation", "evaluations", "search/subject", "search/resource", "search/action"].flatMap((path) =>
      ["notes", "vault", "projects"].map((type) => [
        `POST /access/v1/${path}`,
        { ...question, resource: { type, id: "shut" } },
      ]),
    ),
  ];
  const writes = [
    ["PATCH notes/open", { title: "Open" }, { "if-match": '"9"' }],
    ["PATCH notes/open", { title: "Open" }],
    ["PATCH notes/open", { fee: 1, arkerField: "x" }],
    ["PATCH notes/shut", { title: "Open" }],
    ["POST notes", { project: "open", title: "Open again" }],
    ["POST notes", { project: "shut", title: "Open again" }],
    ["POST notes", { project: "open", title: "Open again", key: "shut" }],
    ["POST notes/shut/pin"],
    ["POST people", { name: "Sam", key: "sam" }],
    ["POST vault", { arkerText: "x" }],
    ["DELETE projects/shut"],
    ["GET audit?limit=500"],
  ];
  const seen = async (call, request) => {
    const { text, headers, body } = await call(...request);
    return JSON.stringify([text, [...headers], Buffer.from(body?.next ?? "", "base64url").toString()]);
  };

  const ada = await callAs("ada", { name: "Marker key" });
  for (const line of ["GET me", "GET openapi.json", "GET notes/open", "GET people", "GET audit", "GET api-keys"]) {
    expect(await seen(ada, [line]), line).toMatch(MARKERS);
  }
  for (const who of ["rae", "anonymous"]) {
    const call = await callAs(who);
    for (const request of [...reads, ...writes]) expect(await seen(call, request), request[0]).not.toMatch(MARKERS);
    for (const line of ["GET notes?q=marker", "GET people?q=marker", filtered("notes", { fee: { gt: 5 } })]) {
      expect((await call(line)).body.total ?? 0, line).toBe(0);
    }
    expect((await call("GET notes/shut")).text).toBe((await call("GET notes/missing")).text);
  }
});
