import { isAssignable } from "@/lib/access/policy";
import { subjectOf } from "../audit/entry";
import { reviews } from "@/db/schema";
import type { ShapeOf } from "@/lib/access/stored-row";
import {
  BASIC_ACTIONS,
  builtInResource,
  field,
  NAME_FIELD,
  options,
  projectField,
  roleField,
} from "@/lib/model/resources/built-in";
import type { BuiltIn } from "../built-in";
import { reviewsAsked } from "./access";
import { reviewHooks } from "./hooks";

export type Review = Omit<typeof reviews.$inferSelect, "key" | "version">;

declare module "@/lib/access/stored-row" {
  interface Shapes {
    _reviews: Review;
  }
}

export const REVIEWS: BuiltIn<ShapeOf<"_reviews">> = {
  resource: builtInResource(
    "_reviews",
    [
      NAME_FIELD,
      projectField({ write: "fixed", help: "Leave empty to review the whole workspace." }),
      roleField("roles", "choices", { write: "fixed", help: "Leave empty for all roles, and for shares too." }),
      field("opensOn", "date", { required: true, write: "fixed", default: { ref: "now" } }),
      field("dueOn", "date", { required: true, help: "The review closes at the end of this day." }),
      field("onSilence", "choice", {
        label: "If nobody decides",
        options: [
          { value: "keep", label: "Keep the access" },
          { value: "end", label: "End the access" },
        ],
        required: true,
        default: "keep",
        write: "fixed",
      }),
      field("repeatMonths", "number", {
        label: "Repeat after (months)",
        whole: true,
        min: 1,
        max: 24,
        emptyLabel: "Does not repeat",
        help: "Leave empty to review only once.",
      }),
      field("status", "choice", {
        options: options(["scheduled", "opening", "open", "closing", "closed"]),
        write: "never",
      }),
      field("progress", "text", { label: "Note", write: "never" }),
      field("closedAt", "dateTime", { label: "Closed", write: "never" }),
    ],
    {
      belongs: "project",
      actions: [...BASIC_ACTIONS, "close"],
      rules: [
        {
          require: { dueOn: { gte: { ref: "opensOn" } } },
          field: "dueOn",
          message: "A review cannot be due before it opens.",
        },
      ],
      effects: { close: { when: { status: { eq: "open" } }, set: { status: "closing" } } },
      pages: {
        sidebar: "main",
        sidebarWhile: { action: "view", when: { status: { in: ["opening", "open", "closing"] } } },
        adding: {
          title: "Start a review",
          description:
            "Each role, membership and share goes to those who could end it. They say whether it should stay.",
          submit: "Start review",
          done: "The review is set up.",
        },
        effects: {
          close: {
            explanation:
              "If this review is set to end what nobody decided on, that access ends now. Otherwise it is kept. A closed review cannot be changed.",
            done: "The review is closing.",
          },
        },
        description: "A review checks that people still need their roles, groups and shares.",
        sort: "-createdAt",
        columns: ["project", "dueOn", "status"],
        related: { resource: "_review-items", field: "review" },
        finalWhile: { field: "status", values: ["closing", "closed"] },
        refreshWhile: { field: "status", values: ["opening", "closing"] },
      },
    },
  ),
  schemas: {},
  access: { implicitGrants: reviewsAsked, isDerived: true },
  affects: () => "nothing",
  holding: null,
  goesWith: {},
  table: reviews,
  hooks: reviewHooks,
  addFacts: null,
  fitForm: async (_, fields) =>
    fields.map((each) =>
      each.ofRoles ? { ...each, options: each.options?.filter(({ value }) => isAssignable(value)) } : each,
    ),
  search: null,
  title: null,
  headline: (seen, action) =>
    ["create", "close"].includes(action)
      ? [action === "close" ? "closed " : "started ", ...subjectOf(seen)]
      : undefined,
};
