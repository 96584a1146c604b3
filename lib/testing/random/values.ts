import fc from "fast-check";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import type { Value, Values } from "@/lib/model/resources/value";
import { GROUPS, ITEMS, KINDS, LATER, MEMOS, PAST, PEOPLE, TYPES } from "./types";

const TEXTS = ["Drum", "drum roll", "ÉCLAIR", "100%", 'a_"b\\', "İstanbul"];

const POOLS: Partial<Record<FieldDefinition["type"], readonly Value[]>> = {
  text: TEXTS,
  longText: TEXTS,
  number: [-1, 0, 2, 2.5, 1e21],
  money: [0, 0.1, 2.5, 100],
  boolean: [true, false],
  date: ["2001-01-01", "2090-01-01", "2090-06-01"],
  dateTime: [PAST, ...LATER],
  choice: KINDS,
  choices: KINDS,
  email: ["ann@example.test", "zed@example.test"],
  phone: ["+1 555 0100", "555 0199"],
  url: ["https://example.test/Drum", "https://example.test/b"],
  reference: PEOPLE,
  references: PEOPLE,
};

/** One value of a field, or one member where it holds a list. */
export function anyMember({ type, to }: FieldDefinition): fc.Arbitrary<Value> {
  return fc.constantFrom(
    ...(to === "items" ? ITEMS : to === "memos" ? MEMOS : to === "_groups" ? GROUPS : (POOLS[type] ?? [])),
  );
}

/** The added fields of a row, some of them empty. */
export function anyValues(resource: string, without: string[] = []): fc.Arbitrary<Values> {
  const fields = storedFields(resource).filter(([key]) => !without.includes(key));
  const anyValue = (field: FieldDefinition): fc.Arbitrary<Value> =>
    ["choices", "references"].includes(field.type) ? fc.array(anyMember(field), { maxLength: 2 }) : anyMember(field);
  return fc.record(Object.fromEntries(fields.map(([key, field]) => [key, fc.option(anyValue(field), { freq: 4 })])));
}

export function storedFields(resource: string): [string, FieldDefinition][] {
  return Object.entries(TYPES[resource]?.fields ?? {}).filter(([, { via }]) => via === undefined);
}
