import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { mayEver } from "@/lib/access/decide";
import { mayChange } from "@/lib/access/writable";
import { createPasswordLink } from "@/lib/accounts/password/password-link";
import { signOutPerson } from "@/lib/accounts/session/revoke";
import { actorOfSession, startSession } from "@/lib/accounts/session/sessions";
import { findRow, getRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { assigned, created, deleted, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { testWorkspace } from "@/lib/testing/workspace";
import { listViewable, startViewing, stopViewing } from "./session";

async function browserOf({ db, idOf }, who) {
  const session = await startSession(db, await idOf("people", `${who}@example.test`));
  const actor = () => actorOfSession(db, session);
  return {
    session,
    actor,
    viewAs: async (other) => startViewing(await actor(), session, await idOf("people", `${other}@example.test`)),
  };
}

const listed = async (actor, resource, query) =>
  (await listRows(actor, resource, { ...query, limit: 500 })).items ?? [];
const endings = async (db) =>
  (await db.execute("select reason from audit where action = 'session:stop-viewing' order by id")).map(
    ({ reason }) => reason,
  );

test("viewing as someone shows, field by field, exactly what both may see", async () => {
  const studio = await testWorkspace();
  const [hana, own] = [await browserOf(studio, "hana"), await studio.as("hana")];
  for (const other of ["ada", "olu", "dex", "cleo"]) {
    expect(await hana.viewAs(other)).toEqual({ ok: true });
    const [both, theirs] = [await hana.actor(), await studio.as(other)];
    for (const resource of ["people", "projects", "assignments", "bookings", "budget-lines", "roles"]) {
      const mine = new Map((await listed(own, resource)).map((row) => [row.id, row]));
      const common = (await listed(theirs, resource))
        .filter(({ id }) => mine.has(id))
        .map((row) => Object.fromEntries(Object.entries(row).filter(([key]) => key in mine.get(row.id))));
      expect(await listed(both, resource)).toEqual(common);
    }
    expect(JSON.stringify(await listed(both, "audit"))).not.toMatch(/"budget":|"dayRate":|Harbour/);
    await stopViewing(studio.db, hana.session);
  }
  await hana.viewAs("dex");
  expect(await listed(await hana.actor(), "people", { q: "0101" })).toEqual([]);
  expect(await listed(await hana.actor(), "people", { q: "0102" })).toHaveLength(1);
});

test("it allows nothing but viewing, even between two administrators", async () => {
  const studio = await testWorkspace();
  await writeOne(await studio.operator(), assigned("remy", "administrator"));
  const ada = await browserOf(studio, "ada");
  await writeOne(await ada.actor(), created("people", { name: "New", email: "new@example.test" }));
  await ada.viewAs("remy");
  const [actor, before] = [await ada.actor(), await contents(studio.db)];
  for (const resource of actor.access.policy.resources.values()) {
    expect(resource.actions.filter((action) => action !== "view" && mayEver(actor.access, resource, action))).toEqual(
      [],
    );
  }
  const dex = await findRow(actor, "people", "dex@example.test");
  expect(dex.resource.fields.filter((field) => mayChange(actor.access, dex, field))).toEqual([]);
  const attempts = [
    await writeOne(actor, edited("projects", "night-drive", { name: "Mine" })),
    await writeOne(actor, created("api-keys", { name: "Way in" })),
    await createPasswordLink(actor, "dex@example.test", "http://localhost"),
    await createPasswordLink(actor, "new@example.test", "http://localhost"),
    await signOutPerson(actor, "dex@example.test"),
    await ada.viewAs("dex"),
  ];
  for (const attempt of attempts) expect(attempt).toMatchObject({ ok: false, reason: "forbidden" });
  expect(await contents(studio.db)).toEqual(before);
  expect(await studio.db.execute("table password_links")).toHaveLength(0);
});

test("a project's owner can view only as their crew, and only as far as their projects", async () => {
  const studio = await testWorkspace();
  await studio.apply(`{ format: 1, projects: [{ key: other, name: Other, crew: [
    { person: dex@example.test, role: crew }, { person: olu@example.test, role: crew }, { person: remy@example.test, role: crew }] }] }`);
  const [olu, dex] = [await browserOf(studio, "olu"), await browserOf(studio, "dex")];
  for (const refused of [
    await olu.viewAs("remy"),
    await olu.viewAs("ada"),
    await olu.viewAs("olu"),
    await dex.viewAs("sol"),
  ]) {
    expect(refused).toMatchObject({ reason: "forbidden" });
  }
  expect((await olu.actor()).access.viewing).toBeUndefined();

  await olu.viewAs("dex");
  const actor = await olu.actor();
  expect((await listed(actor, "projects", { sort: "name" })).map(({ key, budget }) => [key, budget])).toEqual([
    ["night-drive", undefined],
    ["paper-moons", 12750],
    ["paper-moons-live", 3100],
  ]);
  expect(await getRow(actor, "projects", "other")).toBeNull();
  expect(await listed(actor, "roles")).toEqual([]);
  await stopViewing(studio.db, olu.session);

  // An accountant sees every project, but Cleo belongs to one alone.
  await writeOne(await studio.operator(), assigned("cleo", "crew", "night-drive"));
  await olu.viewAs("cleo");
  expect(await listed(await olu.actor(), "projects")).toMatchObject([{ key: "night-drive" }]);
});

test("it ends by itself when the time is up, the right is lost or the person is gone, and each end is recorded", async () => {
  const studio = await testWorkspace();
  const { db } = studio;
  const [hana, operator] = [await browserOf(studio, "hana"), await studio.operator()];
  const endsAfter = async (other, event) => {
    await hana.viewAs(other);
    expect((await hana.actor()).access.viewing).toBeDefined();
    await event();
    for (const { access } of await Promise.all([hana.actor(), hana.actor()])) {
      expect([access.viewing, access.person.name]).toEqual([undefined, "Hana Sato"]);
    }
  };
  await endsAfter("dex", () => stopViewing(db, hana.session));
  await endsAfter("dex", () => db.execute(sql`update sessions set viewing_until = now() - interval '1 second'`));
  await endsAfter("remy", () => writeOne(operator, deleted("people", "remy@example.test")));
  await endsAfter("dex", () => writeOne(operator, edited("roles", "people-manager", { allow: [] })));
  expect(await endings(db)).toEqual([null, "expired", "forbidden", "forbidden"]);
  expect(await db.execute("select from audit where action = 'session:view-as'")).toHaveLength(4);
});

test("only those whom one may view as are offered, and a search says who else was found", async () => {
  const { as } = await testWorkspace();
  await writeOne(await as("ada"), edited("people", "sol@example.test", { active: false }));
  const offered = async (who, q) =>
    (await listViewable(await as(who), q)).map(({ label, whyNot }) => [label.split(" ")[0], whyNot].join(" ").trim());

  expect(await offered("olu")).toEqual(["Dex", "Priya"]);
  expect(await offered("hana")).toEqual(["Ada", "Cleo", "Dex", "Olu", "Priya", "Remy"]);
  expect(await offered("olu", "Dex")).toEqual(["Dex"]);
  expect(await offered("olu", "Olu")).toEqual(["Olu This is you."]);
  expect(await offered("olu", "Cleo")).toEqual(["Cleo You cannot view as this person."]);
  expect(await offered("olu", "Sol")).toEqual(["Sol You cannot view as this person."]);
  expect(await offered("dex", "Olu")).toEqual([]);
});
