import { requests } from "@/db/schema";
import type { ShapeOf } from "@/lib/access/stored-row";
import {
  builtInResource,
  field,
  LAST_DAY_FIELD,
  options,
  projectField,
  roleField,
} from "@/lib/model/resources/built-in";
import { joinedBy } from "../audit/entry";
import type { BuiltIn } from "../built-in";
import { addFactsOfAssignment, ownRequests, toDecide } from "./access";
import { requestHooks } from "./hooks";
import { offerRequestable } from "./requestable";

export type AccessRequest = Omit<typeof requests.$inferSelect, "id" | "key" | "version">;

declare module "@/lib/access/stored-row" {
  interface Shapes {
    _requests: AccessRequest;
  }
}

const MAX_PENDING = 20;
const IS_PENDING = { status: { eq: "pending" } };
const SELF = { ref: "actor.id" };

/** An overdue request cannot be decided, even before it has been marked as lapsed. */
const DECIDABLE = { ...IS_PENDING, lapsesAt: { gt: { ref: "now" } }, person: { ne: SELF } };

export const REQUESTS: BuiltIn<ShapeOf<"_requests">> = {
  resource: builtInResource(
    "_requests",
    [
      // Whoever decides may not see the asker among the people yet, so asking tells them the name and the address.
      field("name", "text", { label: "Asked by", write: "never" }),
      field("email", "email", { label: "E-mail", write: "never" }),
      field("person", "reference", { to: "people", required: true, readOnly: true, default: SELF, isInternal: true }),
      roleField("role", "choice", { required: true, write: "fixed" }),
      projectField({ write: "fixed" }),
      field("projectName", "text", { write: "never", isInternal: true }),
      { ...LAST_DAY_FIELD, write: "fixed" },
      field("reason", "longText", { write: "fixed", maxLength: 1000 }),
      field("byLink", "boolean", { label: "By join link", write: "never" }),
      field("status", "choice", {
        options: options(["pending", "approved", "declined", "withdrawn", "lapsed"]),
        readOnly: true,
      }),
      field("lapsesAt", "dateTime", { label: "Lapses", write: "never" }),
      field("decidedBy", "reference", { to: "people", readOnly: true }),
      field("answer", "longText", { readOnly: true, maxLength: 1000 }),
      field("assignment", "reference", { to: "assignments", write: "never", isInternal: true }),
    ],
    {
      belongs: "project",
      title: "name",
      actions: ["view", "create", "approve", "decline", "withdraw"],
      effects: {
        approve: { when: DECIDABLE, set: { status: "approved", decidedBy: SELF }, takes: ["until", "answer"] },
        decline: { when: DECIDABLE, set: { status: "declined", decidedBy: SELF }, takes: ["answer"] },
        // Stagedoor itself is nobody, and withdraws those that lapse.
        withdraw: {
          when: { ...IS_PENDING, any: [{ person: { eq: SELF } }, { "actor.id": { empty: true } }] },
          set: { status: "withdrawn" },
        },
      },
      limits: [
        {
          max: MAX_PENDING,
          per: ["person"],
          when: IS_PENDING,
          message: `You have ${MAX_PENDING} requests waiting. Withdraw one before you ask for more.`,
        },
      ],
      needsNoEntry: true,
      pages: {
        sidebar: "main",
        sidebarWhile: { action: "approve" },
        waiting: { action: "approve", filter: IS_PENDING },
        description: "The roles that you have asked for, and the requests that you could decide.",
        sort: "-createdAt",
        columns: ["role", "project", "until", "reason", "status"],
        isWrapped: true,
        adding: {
          title: "Ask for access",
          description: "Your request goes to those who may give the role. They see your name and e-mail.",
          submit: "Send request",
          done: "Your request is sent.",
        },
        effects: {
          approve: {
            explanation: "They get the role in your name. You can choose an earlier last day.",
            done: "Request approved.",
          },
          decline: { explanation: "They see your answer, and can ask again.", done: "Request declined." },
          withdraw: { explanation: "Nobody can approve it after this. You can ask again.", done: "Request withdrawn." },
        },
      },
    },
  ),
  schemas: {},
  access: { implicitGrants: ownRequests, withoutEntry: toDecide, isDerived: true },
  affects: () => "nothing",
  holding: null,
  goesWith: { person: ["request", "requests"], project: ["request", "requests"], role: ["request", "requests"] },
  table: requests,
  hooks: requestHooks,
  addFacts: addFactsOfAssignment,
  search: null,
  fitForm: offerRequestable,
  title: (row, { role, titleOf }) => [
    row.name ?? "Someone",
    `as ${role}`,
    !titleOf("project") && row.projectName && `on ${row.projectName}`,
  ],
  headline: (seen, action, wording) => {
    if (!seen.row) return undefined;
    const { person, role } = joinedBy(seen, wording);
    if (action === "create") return ["asked for the role ", role];
    const request = ["the request of ", ...(seen.row.name ? [{ name: String(seen.row.name) }] : person), " for ", role];
    if (seen.changes.status?.[1] === "lapsed") return ["let ", ...request, " lapse"];
    return action === "withdraw" ? ["withdrew their request for ", role] : [`${action}d `, ...request];
  },
};
