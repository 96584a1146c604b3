import { expect, test } from "vitest";
import { field, options } from "@/lib/model/resources/built-in";
import type { Field, FieldType } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import { converter } from "./convert-value";

const context = { timeZone: "Pacific/Auckland", nameOf: () => undefined, idOf: () => undefined };
const of = (type: FieldType): Field =>
  field("x", type, type.startsWith("choice") ? { options: options(["in-stock", "sold"]) } : {});

test.each<[FieldType, Value, FieldType, Value | undefined]>([
  ["text", "-12.50", "money", -12.5],
  ["text", "007", "number", undefined],
  ["text", "1.250", "number", undefined],
  ["text", "1,250", "number", undefined],
  ["text", "12345678901234567890", "number", undefined],
  ["number", 0.125, "money", undefined],
  ["money", 12.5, "text", "12.5 USD"],
  ["text", "12.5 USD", "money", 12.5],
  ["number", 0, "boolean", false],
  ["number", 2, "boolean", undefined],
  ["boolean", false, "text", "No"],
  ["text", "in stock", "choice", "in-stock"],
  ["text", "lost", "choice", undefined],
  ["text", "sold, In stock", "choices", ["sold", "in-stock"]],
  ["choices", ["sold", "in-stock"], "text", "Sold, In stock"],
  ["choices", ["sold", "in-stock"], "choice", undefined],
  ["choices", ["sold"], "choice", "sold"],
  ["text", "01/02/2027", "date", undefined],
  ["date", "2027-01-12", "dateTime", "2027-01-11T11:00:00.000Z"],
  ["dateTime", "2027-01-11T11:00:00.000Z", "date", "2027-01-12"],
  ["longText", "x".repeat(1001), "text", undefined],
  ["text", "Sam@Example.test", "email", "sam@example.test"],
])("%s %j as %s is %j", (from, value, to, expected) => {
  expect(converter(of(from), of(to), context)(value)).toEqual(expected);
});

test("money keeps its currency as text, and comes back only in that currency", () => {
  const money = (currency: string): Field => field("x", "money", { currency });
  expect(converter(money("EUR"), of("text"), context)(1250.5)).toBe("1250.5 EUR");
  const back = (currency: string) => converter(of("text"), money(currency), context)("1250.5 EUR");
  expect([back("EUR"), back("USD")]).toEqual([1250.5, undefined]);
});
