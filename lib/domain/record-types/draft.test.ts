import { expect, test } from "vitest";
import { knownPolicy } from "@/lib/domain/roles/known-roles";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { FIELD_TYPES } from "@/lib/model/resources/resource";
import { BLANK_TYPE, changedValues, newFieldKey, rebased, resourceFrom, retyped, withField, withKey } from "./draft";
import { hiddenReads, usesOf } from "./field-uses";
import { previewForm } from "./preview-form";

const rule = { require: { amount: { lte: { ref: "cap" } } }, message: "Too much." };
const coupons: TypeDefinition = {
  ...BLANK_TYPE,
  key: "coupons",
  fields: { code: { type: "text" }, amount: { type: "number" }, cap: { type: "number" } },
  rules: [rule],
};

test("a field's key comes from its label, and is never one that is reserved or was just deleted", () => {
  const draft = withField(coupons, "code");
  const labels = ["Minimum spend", "Code", "Owner", "Created at", "Constructor", "2nd try", "価格"];
  expect(labels.map((label) => newFieldKey(draft, coupons, label))).toEqual([
    "minimumSpend",
    "code2",
    "owner2",
    "createdAt2",
    "constructor2",
    "field2ndTry",
    "field",
  ]);
});

test("a new type's references to itself follow its key", () => {
  const draft = withField(coupons, "replaces", { type: "reference", to: "coupons" });
  expect(withKey(draft, "vouchers").fields!.replaces!.to).toBe("vouchers");
});

test("another type keeps only the settings that mean the same", () => {
  const number = { type: "number", label: "N", required: true, min: 1, default: 2 } as const;
  expect(retyped(number, "money")).toEqual({ ...number, type: "money", currency: "USD" });
  expect(retyped(number, "date")).toEqual({ type: "date", label: "N", required: true });
  expect(retyped({ type: "longText", default: "None" }, "text")).toEqual({ type: "text", default: "None" });
  expect(retyped({ type: "choice", options: ["a"], default: "a" }, "choices").default).toEqual(["a"]);
  expect(retyped({ type: "choice", options: ["a"] }, "reference")).toEqual({ type: "reference", to: "people" });
});

test("a field that a rule compares with is in use", () => {
  expect([usesOf(coupons, "cap", []), usesOf(coupons, "code", [])]).toEqual([
    [`the rule “${coupons.rules[0].message.replace(/\.$/, "")}”`],
    [],
  ]);
});

test("the order of fields is a change, and the order of a field's settings is none", () => {
  const { code, ...rest } = coupons.fields!;
  expect(changedValues(coupons, { ...coupons, fields: { ...rest, code: code! } })).toHaveProperty("fields");
  const [a, b] = [{ type: "text", required: true } as const, { required: true, type: "text" } as const];
  expect(changedValues(withField(coupons, "code", a), withField(coupons, "code", b))).toEqual({});
});

test("a rebase keeps what each person changed", () => {
  const mine = {
    ...withField(withField(coupons, "code", { type: "text", label: "Word" }), "note", { type: "text" }),
    rules: null,
  };
  const theirRule = { require: { code: { empty: false } }, message: "Needed." };
  const theirs = {
    ...withField(withField(coupons, "code", { type: "text", required: true }), "cap"),
    label: "Deals",
    rules: [rule, theirRule],
  };
  expect(rebased(coupons, mine, theirs)).toEqual({
    ...coupons,
    label: "Deals",
    fields: {
      code: { type: "text", label: "Word", required: true },
      amount: { type: "number" },
      note: { type: "text" },
    },
    rules: [theirRule],
  });
});

test("a rule is flagged for a role that writes without seeing a field that it reads", () => {
  const resource = resourceFrom(coupons);
  const role = (key: string, actions: string[], except?: string[]) => ({
    key,
    name: key,
    allow: [{ resource: "coupons", actions, except }],
  });
  const policy = knownPolicy(
    [resource],
    [
      role("blind", ["view", "edit"], ["cap"]),
      role("reader", ["view"], ["cap"]),
      role("sighted", ["view", "edit"]),
      role("adder", ["create"]),
    ],
  );
  expect(hiddenReads(policy, resource, rule)).toEqual([{ field: "Cap", roles: ["blind"] }]);
});

test("the preview holds every type of field, and runs only finished rules that read the form alone", () => {
  const resource = resourceFrom({
    ...coupons,
    fields: {
      ...coupons.fields,
      ...Object.fromEntries(FIELD_TYPES.map((type) => [type, retyped({ type: "text" }, type)])),
    },
    rules: [
      rule,
      { require: { amount: { lte: null } }, message: "" },
      { require: { owner: { empty: false } }, message: "Owned." },
    ],
  });
  const { form, untried } = previewForm(resource, [resource], "en-GB");
  expect([form.fields.length, form.rules.map(({ message }) => message), untried]).toEqual([19, ["Too much."], 1]);
});
