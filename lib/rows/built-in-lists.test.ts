import { expect, test } from "vitest";
import { operatorsFor } from "@/lib/model/conditions/condition";
import { apply } from "@/lib/model/conditions/evaluate";
import { isList } from "@/lib/model/resources/resource";
import { isEmpty } from "@/lib/model/resources/value";
import { created, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { listRows } from "./list";
import { write } from "./write/write";

async function studio() {
  const workspace = await stage();
  const { outcomes } = await write(await workspace.as("ada"), [
    created("invitations", { email: "kim@example.test", roles: ["helpdesk", "producer"] }),
    created("invitations", { email: "sam@example.test", roles: ["drummer"], project: "night-drive" }),
    created("shares", { resource: "bookings", row: "drums-day-1", person: "remy@example.test", actions: ["view"] }),
    edited("settings", "workspace", { registrationRoles: ["producer"] }),
  ]);
  expect(outcomes.filter(({ ok }) => !ok)).toEqual([]);
  return workspace.as("ada");
}

// Each built-in field has a column of its own, whose type the SQL has to know.
test("every built-in field sorts, and filters as its condition does in memory", async () => {
  const ada = await studio();
  const { resources } = ada.access.policy;
  for (const { key, fields } of [...resources.values()].filter(({ builtIn, external }) => builtIn && !external)) {
    const list = async (query) => (await listRows(ada, key, { limit: 500, ...query })).items;
    const rows = await list({});
    for (const field of fields.filter(({ added }) => !added)) {
      const name = `${key}.${field.key}`;
      if (field.type !== "data") expect(await list({ sort: field.key }), name).toHaveLength(rows.length);

      const held = rows.map((row) => row[field.key]).find((value) => !isEmpty(value));
      const sample = isList(field) ? held?.[0] : held;
      for (const operator of operatorsFor(field).filter((each) => each === "empty" || sample !== undefined)) {
        const value = { empty: false, in: [sample] }[operator] ?? sample;
        const expected = rows.filter((row) => apply(operator, row[field.key] ?? null, value));
        expect(await list({ filter: { [field.key]: { [operator]: value } } }), `${name} ${operator}`).toEqual(expected);
      }
    }
  }
});

test("a search finds a row by the label of any of its choices", async () => {
  const ada = await studio();
  const found = async (q) => (await listRows(ada, "invitations", { q })).items.map(({ email }) => email);
  expect(await Promise.all(["producer", "Drum", "accountant"].map(found))).toEqual([
    ["kim@example.test"],
    ["sam@example.test"],
    [],
  ]);
});
