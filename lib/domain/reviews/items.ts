import { reviewItems } from "@/db/schema";
import type { ShapeOf } from "@/lib/access/stored-row";
import type { Condition } from "@/lib/model/conditions/condition";
import {
  builtInResource,
  field,
  LAST_DAY_FIELD,
  options,
  projectField,
  roleField,
} from "@/lib/model/resources/built-in";
import type { ActionEffect, Field } from "@/lib/model/resources/resource";
import type { BuiltIn } from "../built-in";
import { toReview } from "./access";
import { itemHooks } from "./item-hooks";

export type ReviewItem = Omit<typeof reviewItems.$inferSelect, "key" | "version">;

declare module "@/lib/access/stored-row" {
  interface Shapes {
    "_review-items": ReviewItem;
  }
}

/** Nobody decides on what they hold themselves, be it by name, through a group or through a role. */
const DECIDABLE: Condition = {
  decision: { empty: true },
  outcome: { empty: true },
  not: {
    any: [
      { person: { eq: { ref: "actor.id" } } },
      { group: { in: { ref: "actor._groups" } } },
      {
        resource: { eq: "shares" },
        any: ["roles", "projectRoles"].map((held) => ({ role: { in: { ref: `actor.${held}` } } })),
      },
    ],
  },
};

const deciding = (decision: string): ActionEffect => ({
  when: DECIDABLE,
  set: { decision, decidedBy: { ref: "actor.id" }, decidedAt: { ref: "now" } },
});

const SNAPSHOT = [
  field("holder", "text"),
  field("what", "text", { label: "Access" }),
  field("review", "reference", { to: "_reviews" }),
  projectField(),
  field("resource", "choice", {
    label: "Kind",
    options: [
      { value: "assignments", label: "Role" },
      { value: "_memberships", label: "Place in a group" },
      { value: "shares", label: "Share" },
    ],
  }),
  field("row", "text", { isInternal: true }),
  field("person", "reference", { to: "people" }),
  field("group", "reference", { to: "_groups" }),
  roleField("role", "choice"),
  field("memberOf", "reference", { to: "_groups", isInternal: true }),
  LAST_DAY_FIELD,
  field("how", "text", { label: "How it was given" }),
  field("givenBy", "reference", { to: "people" }),
  field("givenAt", "dateTime", { label: "Given" }),
  field("lastSignInAt", "dateTime", { label: "Last sign-in" }),
  field("twoStep", "boolean", { label: "Two-step" }),
];

const DECISION = [
  field("decision", "choice", { options: options(["keep", "end"]) }),
  field("decidedBy", "reference", { to: "people" }),
  field("decidedAt", "dateTime", { label: "Decided" }),
  field("outcome", "choice", {
    label: "What came of it",
    options: [
      { value: "kept", label: "Kept" },
      { value: "ended", label: "Ended" },
      { value: "still-held", label: "Ended, but still held another way" },
      { value: "stays", label: "Could not be ended" },
      { value: "gone", label: "Had already ended or changed" },
    ],
  }),
  field("note", "text"),
];

/** An item is one assignment, membership or share as it stood when its review opened. */
export const REVIEW_ITEMS: BuiltIn<ShapeOf<"_review-items">> = {
  resource: builtInResource(
    "_review-items",
    [
      ...SNAPSHOT.map((each): Field => ({ ...each, write: "never" })),
      ...DECISION.map((each) => ({ ...each, readOnly: true })),
    ],
    {
      belongs: "project",
      about: "row",
      title: "holder",
      actions: ["view", "keep", "end"],
      effects: { keep: deciding("keep"), end: deciding("end") },
      needsNoEntry: true,
      pages: {
        sidebar: null,
        waiting: { action: "keep", filter: { outcome: { empty: true } } },
        description: "Say for each whether it should stay. Someone else decides on what you hold yourself.",
        columns: ["what", "how", "lastSignInAt", "twoStep", "outcome"],
        isWrapped: true,
        warnsOf: { field: "outcome", values: ["still-held", "stays"], note: "note" },
        effects: {
          keep: { explanation: "The access stays as it is. You can decide only once.", done: "The access stays." },
          end: { explanation: "The access ends at once. You can decide only once.", done: "The access has ended." },
        },
      },
    },
  ),
  schemas: {},
  access: { withoutEntry: toReview, isDerived: true },
  affects: () => "nothing",
  holding: { of: [], revokes: (action) => action === "end" },
  goesWith: {},
  table: reviewItems,
  hooks: itemHooks,
  addFacts: null,
  search: null,
  title: ({ holder, what }) => [holder ?? "Someone", what].filter(Boolean).join(": "),
  headline: ({ row }, action) =>
    row?.holder && row.what
      ? [`decided in a review to ${action} the access of `, { name: String(row.holder) }, `: ${String(row.what)}`]
      : undefined,
};
