import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { findRow } from "@/lib/rows/get";
import { cursorAfter } from "@/lib/rows/list-order";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { stage } from "@/lib/testing/stage";
import { previewBulk } from "@/lib/tools/bulk/bulk";
import { listMatches, matchesOf } from "@/lib/tools/bulk/matches";
import { addCrew } from "./add-crew";
import { endAccess } from "./change-assignment";
import { findMembers } from "./find-members";
import { listCrew } from "./load-crew";
import { rolesHeld } from "./present-crew";

const where = (condition) => ({ filter: JSON.stringify(condition) });

async function studio() {
  const workspace = await stage();
  const list = async (who, params, project = "night-drive") => listCrew(await workspace.as(who), project, params);
  async function names(...query) {
    const { crew, result } = await list(...query);
    return result.ok ? crew.members.map(({ name }) => name.split(" ")[0]).join(" ") : result.message;
  }
  return { ...workspace, list, names };
}

test("a crew is searched, filtered and sorted within its standings, and a person comes with all their roles", async () => {
  const { as, idOf, list, names } = await studio();
  const terms = { firstDay: "2999-01-01", values: { dayRate: 1 } };
  const seats = ["cleo", "dex"].map((name) => ({ person: `${name}@example.test`, role: "crew" }));
  await addCrew(await as("olu"), "night-drive", seats, terms);

  expect(await names("olu", {})).toBe("Olu Priya Sol Dex Cleo Remy");
  expect(await names("olu", { sort: "person" })).toBe("Dex Olu Priya Sol Cleo Remy");
  expect(await names("olu", { sort: "dayRate" })).toBe("Dex Sol Priya Olu Cleo Remy");
  expect(await names("olu", { sort: "-dayRate" })).toBe("Priya Sol Dex Olu Cleo Remy");
  expect(await names("olu", { q: "tech IBANEZ" })).toBe("Sol");
  expect(await names("olu", { q: "current" })).toBe("");
  expect(await names("olu", where({ _standing: { eq: "ended" } }))).toBe("Remy");
  expect(await names("olu", where({ from: { gte: "2999-01-01" } }))).toBe("Dex Cleo");
  expect(await names("olu", where({ role: { eq: "crew" }, dayRate: { gt: 1 } }))).toBe("");
  expect(await names("dex", where({ _inherited: { eq: true } }), "paper-moons-live")).toContain("Dex");
  expect(await names("dex", where({ _inherited: { eq: true } }))).toBe("");

  const { crew, result } = await list("olu", { ...where({ role: { eq: "crew" } }), columns: "until,role" });
  expect(crew.members[0].assignments.map(({ role }) => role.name)).toEqual(["Drummer", "Crew"]);
  expect(result).toMatchObject({ total: 2, counts: { current: 1, future: 1 }, columns: ["role", "until"] });
  const held = async (who, name) =>
    rolesHeld(await as(who), "night-drive", await idOf("people", `${name}@example.test`));
  expect(await held("olu", "dex")).toEqual(["Drummer", "Crew"]);
  expect([await held("olu", "remy"), await held("remy", "dex")]).toEqual([[], []]);
});

test("first and last days are compared in the workspace's zone, whatever PostgreSQL calls it", async () => {
  const { as, db, names } = await studio();
  const [settings] = (await contents(db)).settings;
  const values = { timeZone: "Asia/Calcutta" };
  const moved = await writeOne(await as("ada"), { resource: "settings", action: "edit", row: settings.id, values });
  expect(moved.ok).toBe(true);
  const day = "2999-01-04";
  const seat = { person: "cleo@example.test", role: "crew" };
  await addCrew(await as("olu"), "night-drive", [seat], { firstDay: day, lastDay: day });
  expect(await names("olu", where({ from: { eq: day }, until: { eq: day } }))).toBe("Cleo");
  expect(await names("olu", where({ until: { eq: { ref: "from" } } }))).toBe("Cleo");
  expect(await names("olu", where({ until: { gt: day } }))).toBe("");
});

test("pages of two follow each other in every order, and a cursor that was tampered with is refused", async () => {
  const olu = await (await studio()).as("olu");
  const project = await findRow(olu, "projects", "night-drive");
  const ids = ({ items }) => items.map(({ id }) => id);
  for (const sort of [undefined, "dayRate", "-dayRate", "-person", "role", "-until"]) {
    let page = await findMembers(olu, project, { sort }, 2);
    const paged = ids(page);
    while (page.next) paged.push(...ids((page = await findMembers(olu, project, { sort, cursor: page.next }, 2))));
    expect(paged).toEqual(ids(await findMembers(olu, project, { sort })));
  }
  for (const value of ['[1,"much","Dex"]', '[1e20,"1","Dex"]', '[1,"1","\\u0000"]', "{"]) {
    const cursor = cursorAfter("dayRate", { value, id: project.id });
    expect(await findMembers(olu, project, { sort: "dayRate", cursor })).toMatchObject({ reason: "malformed" });
  }
});

test("a hidden day rate counts as empty, and one that is always hidden is no field", async () => {
  const { extend, names, list } = await studio();
  expect(await names("olu", where({ dayRate: { gt: 380 } }))).toBe("Priya Sol");
  expect(await names("dex", where({ dayRate: { gt: 380 } }))).toBe("");
  expect(await names("dex", where({ dayRate: { empty: false } }))).toBe("Dex");
  for (const sort of ["dayRate", "-dayRate"]) expect(await names("dex", { sort })).toBe("Dex Olu Priya Sol Remy");

  await extend("people-manager", "deny", { resource: "assignments", actions: ["view"], fields: ["dayRate"] });
  expect(await names("hana", where({ dayRate: { gt: 0 } }))).toBe("There is no field “dayRate”.");
  expect(await names("hana", { sort: "dayRate" })).toBe("There is no field “dayRate” to sort by.");
  expect(await names("hana", { columns: "dayRate" })).toBe("There is no column “dayRate”.");
  expect(JSON.stringify((await list("hana", {})).result)).not.toContain("dayRate");
});

test("hidden names, e-mails, roles and days neither match, order nor count", async () => {
  const { extend, names, list } = await studio();
  const hide = (resource, fields) => extend("drummer", "deny", { resource, actions: ["view"], fields });
  const [ended, tech] = [where({ _standing: { eq: "ended" } }), where({ role: { eq: "sound-tech" } })];
  const found = () => Promise.all([{ q: "sol@" }, { q: "tech" }, tech, ended].map((params) => names("dex", params)));
  expect(await found()).toEqual(["Sol", "Sol", "Sol", "Remy"]);

  await hide("people", ["email"]);
  await hide("assignments", ["role", "until"]);
  expect(await found()).toEqual(["", "", "", ""]);
  for (const sort of ["role", "-role", "until"]) expect(await names("dex", { sort })).toBe("Dex Olu Priya Remy Sol");
  expect((await list("dex", {})).result.counts).toEqual({ current: 5 });

  await hide("assignments", ["person"]);
  expect([await names("dex", { q: "Sol" }), await names("dex", where({ person: { contains: "Sol" } }))]).toEqual([
    "",
    "",
  ]);
  expect(JSON.stringify(await list("dex", { sort: "person" }))).not.toMatch(/Sol|Priya/);
});

test("a search reads added texts only where they are shown", async () => {
  const { as, apply, names } = await studio();
  await apply(
    "{ format: 1, types: { assignments: { fields: { dayRate: { type: money, currency: USD }, deal: { type: text } } } } }",
  );
  const seat = { person: "cleo@example.test", role: "crew" };
  await addCrew(await as("olu"), "night-drive", [seat], { values: { deal: "royalties" } });
  expect([await names("olu", { q: "royal" }), await names("dex", { q: "royal" })]).toEqual(["Cleo", "Cleo"]);
  await apply(`{ format: 1, projects: [{ key: night-drive, name: Night Drive,
    overrides: [{ role: drummer, resource: assignments, action: view, field: deal, effect: remove }] }] }`);
  expect([await names("olu", { q: "royal" }), await names("dex", { q: "royal" })]).toEqual(["Cleo", ""]);
});

test("an address that cannot be read is refused with its cause", async () => {
  const { names } = await studio();
  expect(await names("olu", { sorted: "role" })).toContain("Did you mean “sort”?");
  expect(await names("olu", { filter: "{" })).toContain("cannot be read");
  expect(await names("olu", { filter: "null" })).toBe("A condition maps fields to comparisons.");
  expect(await names("olu", { cursor: "x" })).toBe("This cursor does not belong to this list.");
  expect(await names("olu", { view: "chart" })).toContain("“timeline”");
});

test("a large crew comes a page at a time, and an export and a bulk action reach every match", async () => {
  const { as, db, idOf, list } = await studio();
  const project = await idOf("projects", "night-drive");
  await db.execute(sql`insert into people (id, name, email, active, version, added, created_at, updated_at)
    select gen_random_uuid(), 'Extra ' || n, n || '@example.test', true, 1, '{}', now(), now() from generate_series(101, 220) n`);
  const seats = Array.from({ length: 120 }, (_, n) => ({ person: `${n + 101}@example.test`, role: "crew" }));
  await addCrew(await as("ada"), project, seats);
  const filter = where({ role: { eq: "crew" } });
  const page = (cursor) => list("olu", { ...filter, cursor });
  const span = ({ crew: { members } }) => [members[0].name, members.at(-1).name];

  const first = await page();
  expect(span(first)).toEqual(["Extra 101", "Extra 150"]);
  expect(JSON.stringify(first)).not.toContain("Extra 151");
  await endAccess(await as("olu"), project, { of: first.crew.members[0].id });
  const second = await page(first.result.next);
  expect(span(second)).toEqual(["Extra 151", "Extra 200"]);
  const third = await page(second.result.next);
  expect(span(third)).toEqual(["Extra 201", "Extra 101"]);
  expect(third.result).toMatchObject({ next: null, total: 120, counts: { current: 119, ended: 1 } });
  expect([second.result.previous, third.result.previous]).toEqual([undefined, first.result.next]);

  const [olu, source] = [await as("olu"), { resource: "assignments", project, ...filter }];
  expect((await listMatches(olu, await matchesOf(olu, source))).items).toHaveLength(120);
  const allBut = [third.crew.members[0].id];
  const { planned } = await previewBulk(olu, { list: source, task: { kind: "end" } }, { allBut });
  expect(planned).toHaveLength(118);
});
