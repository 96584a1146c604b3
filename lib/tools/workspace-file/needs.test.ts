import { expect, test } from "vitest";
import { may } from "@/lib/access/decide";
import { listChoices } from "@/lib/rows/choices";
import { findRow, getRow } from "@/lib/rows/get";
import { listRows, type Page } from "@/lib/rows/list";
import { writeOne } from "@/lib/rows/write/write";
import { contents } from "@/lib/testing/database";
import { testWorkspace } from "@/lib/testing/workspace";
import { templateText } from "./templates";

// What the templates are for, as far as their own expect lines cannot say it.

const open = async (key: string) => testWorkspace(await templateText(key, new Date().toISOString().slice(0, 10)));

test("a principal lists the students of their school, a teacher those of their class, a parent their children", async () => {
  const { as } = await open("school");
  const studentsOf = async (who: string) => {
    const query = { filter: { roles: { contains: "student" } }, sort: "name" };
    return ((await listRows(await as(who), "people", query)) as Page).items.map(
      ({ name }) => String(name).split(" ")[0],
    );
  };
  expect(await studentsOf("pilar")).toEqual(["Idris", "Lena", "Sam", "Sky"]);
  expect(await studentsOf("tess")).toEqual(["Sam", "Sky"]);
  expect(await studentsOf("paula")).toEqual(["Lena", "Sam"]);
});

test("a parent who starts teaching gains a teacher's field, and a student can become neither", async () => {
  const { db, as } = await open("school");
  const assign = async (person: string, role: string, project?: string) =>
    writeOne(await as("oscar"), {
      resource: "assignments",
      action: "create",
      values: { person: `${person}@example.test`, role, project },
    });
  const before = await contents(db);
  expect(await assign("sam", "parent")).toMatchObject({ reason: "invalid" });
  expect(await assign("sam", "coach", "hillside-rowing")).toMatchObject({ reason: "invalid" });
  expect(await contents(db)).toEqual(before);

  expect(await getRow(await as("paula"), "people", "paula@example.test")).not.toHaveProperty("subject");
  expect(await assign("paula", "teacher", "hillside-7a")).toMatchObject({ ok: true });
  expect(await getRow(await as("paula"), "people", "paula@example.test")).toMatchObject({
    subject: null,
    workplace: "Harbour Clinic",
  });
});

test("the picker of advisors offers teachers, and that of contacts follows the company", async () => {
  const [school, shop] = [await open("school"), await open("shop")];
  const advisors = await listChoices(await school.as("oscar"), { resource: "people", field: "advisor" });
  expect(advisors.map(({ label }) => label)).toEqual(["Tess Aldridge", "Theo Mbeki", "Una Kerrigan"]);
  const values = { company: await shop.idOf("companies", "fernhill") };
  const contacts = await listChoices(await shop.as("sasha"), { resource: "orders", field: "contact", values });
  expect(contacts.map(({ label }) => label)).toEqual(["Joan Pike", "Malik Rahim"]);
});

test("staff add a field at run time, then sort and filter by it", async () => {
  const { as } = await open("shop");
  const edit = async (resource: string, row: string, values: Record<string, unknown>) =>
    expect(await writeOne(await as("mona"), { resource, action: "edit", row, values })).toMatchObject({ ok: true });
  const type = await getRow(await as("mona"), "types", "contacts");
  await edit("types", "contacts", { fields: { ...(type!.fields as object), visits: { type: "number" } } });
  for (const [row, visits] of Object.entries({ joan: 9, malik: 10, elsa: 1 })) await edit("contacts", row, { visits });
  const page = await listRows(await as("sasha"), "contacts", { filter: { visits: { gt: 1 } }, sort: "-visits" });
  expect(page).toMatchObject({ items: [{ key: "malik" }, { key: "joan" }] });
});

test("whoever receives a task can tell who shared it, and anyone can share their own profile", async () => {
  const { as, idOf } = await open("shop");
  const mona = await idOf("people", "mona@example.test");
  expect(await listRows(await as("stan"), "shares")).toMatchObject({ items: [{ resource: "tasks", sharedBy: mona }] });
  expect(await getRow(await as("stan"), "people", mona)).toMatchObject({ name: "Mona Eriksen" });

  const [ivy, mira] = [await idOf("people", "ivy@example.test"), await idOf("people", "mira@example.test")];
  const values = { resource: "people", row: ivy, person: mira, actions: ["view"], fields: ["bio"] };
  expect(await writeOne(await as("ivy"), { resource: "shares", action: "create", values })).toMatchObject({ ok: true });
  expect(await getRow(await as("mira"), "people", ivy)).toMatchObject({ bio: "I mend old chairs." });
});

test("a new permission is defined at run time, and actions that mean nothing are not offered", async () => {
  const { as } = await open("shop");
  const { resources } = (await as("ada")).access.policy;
  expect(resources.get("monthly-report")!.actions).toEqual(["print"]);
  expect(resources.get("follows")!.actions).toEqual(["view", "create", "delete"]);

  const edit = async (resource: string, row: string, values: Record<string, unknown>) =>
    writeOne(await as("ada"), { resource, action: "edit", row, values });
  await edit("types", "orders", { actions: ["refund"] });
  await edit("roles", "approver", { allow: [{ resource: "orders", actions: ["view", "refund"] }] });
  const order = (await findRow(await as("ada"), "orders", "plates"))!;
  expect([may((await as("arjun")).access, "refund", order), may((await as("sasha")).access, "refund", order)]).toEqual([
    true,
    false,
  ]);
});
