import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { changedMeanwhile } from "@/lib/model/resources/edits";
import { edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { getEditForm, withCurrentFields } from "./form";
import { writeOne } from "./write/write";

const WORKSPACE = `
format: 1
types:
  bills:
    fields:
      approved: { type: boolean }
      amount: { type: money, currency: USD }
      warning: { type: text }
      margin: { type: number }
roles:
  approver:
    scope: workspace
    allow:
      - { resource: bills, actions: [view], fields: [approved, amount] }
      - { resource: bills, actions: [view], fields: [warning], when: { amount: { gt: 10000 } } }
      - { resource: bills, actions: [edit], fields: [approved] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: kim@example.test, name: Kim, roles: [approver] }
records:
  - { type: bills, key: mics, values: { amount: 1400, warning: Large, margin: 1 } }
`;

test("a form that came too late can name every change that its person may see, and no other", async () => {
  const { as, accepts, sees } = await stage(WORKSPACE);
  const kim = await as("kim");
  const form = await getEditForm(kim, resourceOf(kim.access.policy, "bills"), "mics");
  expect(form.fields.map(({ key }) => key)).toEqual(["approved"]);
  await accepts("ada", edited("bills", "mics", { amount: 14_000, margin: 2 }));

  const late = await writeOne(kim, { ...edited("bills", "mics", { approved: true }), version: form.row.version });
  const stale = withCurrentFields(kim, "bills", late);
  expect(changedMeanwhile(stale.fields, form.values, stale.current)).toMatchObject([
    { field: { label: "Amount" }, before: 1400, after: 14_000 },
    { field: { label: "Warning" }, before: undefined, after: "Large" },
  ]);
  expect(JSON.stringify(stale)).not.toContain("margin");
  expect(await sees("ada", "bills", "mics")).toMatchObject({ approved: null });
});
