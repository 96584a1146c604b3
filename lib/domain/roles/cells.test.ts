import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Entry, entryDefinition } from "@/lib/model/resources/definitions";
import { seeded } from "@/lib/testing/random/seeded";
import { type Cells, cellsOf, EMPTY_CELL, entriesOf, keyOf } from "./cells";

const RUNS = seeded(300);
const RESOURCES = ["projects", "bookings"];
const ACTIONS = ["view", "create", "edit", "delete"];

const some = fc.shuffledSubarray(["name", "budget", "status"], { minLength: 1 });
const condition = fc.constantFrom({}, { status: { eq: "draft" } }, { owner: { eq: { ref: "actor.id" } } });
const entry = fc
  .tuple(
    fc.record(
      {
        resource: fc.constantFrom(...RESOURCES),
        actions: fc.array(fc.constantFrom(...ACTIONS), { minLength: 1, maxLength: 4 }),
        when: condition,
      },
      { requiredKeys: ["resource", "actions"] },
    ),
    fc.oneof(fc.constant({}), fc.record({ fields: some }), fc.record({ except: some })),
    fc.option(condition),
  )
  .map(([base, named, check]): Entry => ({
    ...base,
    ...named,
    ...(check && base.actions.includes("edit") && { check }),
  }));
const role = fc.record({
  allow: fc.option(fc.array(entry, { maxLength: 6 })),
  deny: fc.option(
    fc.array(
      entry.map(({ check, ...rest }) => rest),
      { maxLength: 3 },
    ),
  ),
});

function meaning(cells: Cells) {
  return Object.entries(cells)
    .flatMap(([key, cell]) =>
      Object.entries(cell).flatMap(([list, all]) =>
        all.map(({ fields, except, when, check }) =>
          JSON.stringify([key, list, fields?.toSorted(), except?.toSorted(), when, check]),
        ),
      ),
    )
    .sort();
}

describe("entries and cells", () => {
  it("changes nothing when a role is opened and saved", () => {
    fc.assert(
      fc.property(role, (stored) => {
        const saved = entriesOf(cellsOf(stored), stored);
        expect(JSON.stringify([saved.allow, saved.deny])).toBe(JSON.stringify([stored.allow, stored.deny]));
      }),
      RUNS,
    );
  });

  it("saves exactly what the cells say, as valid entries, whatever was stored", () => {
    fc.assert(
      fc.property(role, role, (stored, wanted) => {
        const saved = entriesOf(cellsOf(wanted), stored);
        expect(meaning(cellsOf(saved))).toEqual(meaning(cellsOf(wanted)));
        for (const each of [...(saved.allow ?? []), ...(saved.deny ?? [])]) {
          expect(entryDefinition.safeParse(each).error).toBeUndefined();
          expect(!each.check || each.actions.includes("edit")).toBe(true);
        }
      }),
      RUNS,
    );
  });

  it("keeps the entries that an edited cell does not concern, in their order", () => {
    fc.assert(
      fc.property(
        role,
        role,
        fc.constantFrom(...RESOURCES),
        fc.constantFrom(...ACTIONS),
        (stored, other, resource, action) => {
          const key = keyOf({ resource: { key: resource }, action });
          const saved = entriesOf({ ...cellsOf(stored), [key]: cellsOf(other)[key] ?? EMPTY_CELL }, stored);
          for (const list of ["allow", "deny"] as const) {
            const untouched = (stored[list] ?? []).filter(
              (each) => each.resource !== resource || !each.actions.includes(action),
            );
            expect((saved[list] ?? []).filter((each) => untouched.includes(each))).toEqual(untouched);
          }
        },
      ),
      RUNS,
    );
  });

  it("joins new actions with the same limits in one entry, and drops an entry with no field ticked", () => {
    const cells = {
      "bookings view": { allow: [{}], deny: [] },
      "bookings edit": { allow: [{}, { fields: [] }], deny: [] },
    };
    expect(entriesOf(cells, { allow: null, deny: null })).toEqual({
      allow: [{ resource: "bookings", actions: ["view", "edit"] }],
      deny: null,
    });
  });
});
