import fc from "fast-check";
import { expect, test } from "vitest";
import { created, edited } from "@/lib/testing/changes";
import { seeded } from "@/lib/testing/random/seeded";
import { stage } from "@/lib/testing/stage";
import { importTable } from "@/lib/tools/import/import-table";
import { readTables } from "@/lib/tools/import/read-tables";
import { exportList } from "./export-list";
import { FORMATS } from "./format";

const TYPES = `
format: 1
types:
  things:
    fields:
      title: { type: text }
      notes: { type: longText, label: "=Title" }
      size: { type: number }
      price: { type: money, currency: KWD }
      isOn: { type: boolean }
      day: { type: date }
      moment: { type: dateTime }
      phone: { type: phone }
      tags: { type: choices, options: [{ value: a, label: "x; y" }, { value: b, label: A }, { value: c, label: '"c"' }] }
      friends: { type: references, to: people }
`;

const oneOf = fc.constantFrom;
const text = fc.string({ unit: oneOf(..."'=+-@ ,;\"<&é0🥁\t\n\u001B", "_x0041_") });
const thing = fc.record({
  title: text,
  notes: text,
  size: oneOf(0, -5, 1.234, 0.1 + 0.2, 1e21, 1e-7),
  price: oneOf(-0.001, 1.5, 999_999_999_999.999),
  isOn: oneOf(true, false, null),
  day: oneOf("0001-01-01", "1900-02-28", "1900-03-01", "2027-03-04", "9999-12-31"),
  // In London, 01:30 comes twice on 31 October 2027.
  moment: oneOf("1847-01-01T00:00:00Z", "2027-07-01T23:59:59.999Z", "2027-10-31T00:30:00Z", "2027-10-31T01:30:00Z"),
  phone: oneOf("007123", "+44 20 7946 0000"),
  tags: fc.shuffledSubarray(["a", "b", "c"]),
  friends: fc.shuffledSubarray(["dex@example.test", "sol@example.test"]),
});

test("every value comes back from every kind of export", async () => {
  const { apply, accepts, as, lists } = await stage();
  await apply(TYPES);
  const [settings] = await lists("operator", "settings");
  await accepts("ada", edited("settings", settings.id, { timeZone: "Europe/London" }));
  await accepts("ada", edited("people", "dex@example.test", { name: '=Moreau, "Dex" <x>' }));
  await accepts("ada", ...fc.sample(thing, seeded(40)).map((values) => created("things", values)));

  async function exported(format, audience) {
    const actor = await as("ada");
    const file = await exportList(
      actor,
      { resource: actor.access.policy.resources.get("things"), query: {} },
      { format, audience },
    );
    const [table] = (await readTables(new Uint8Array(await file.arrayBuffer()))).tables;
    // Without their versions, the rows overwrite what has changed since.
    for (const { cells } of table.rows) cells.pop();
    return async () => {
      const { rows, unmatched, questions } = await importTable(await as("ada"), { resource: "things", table });
      expect([unmatched, questions, rows.flatMap((row) => (row.status === "refused" ? row.reasons : []))]).toEqual([
        [],
        [],
        [],
      ]);
      return new Set(rows.map(({ status }) => status));
    };
  }

  // An import may pass over a cell that it takes for unchanged, so the values are read into empty fields.
  const values = async () => (await lists("ada", "things")).map(({ version, updatedAt, ...rest }) => rest);
  const stored = await values();
  const cleared = Object.fromEntries(Object.keys(fc.sample(thing, seeded(1))[0]).map((key) => [key, null]));
  for (const format of FORMATS) {
    for (const audience of ["people", "programs"]) {
      const importIt = await exported(format, audience);
      await accepts("ada", ...stored.map(({ id }) => edited("things", id, cleared)));
      expect(await importIt()).toEqual(new Set(["changed"]));
      expect(await values()).toEqual(stored);
    }
  }
});
