import type { Field, FieldType, Option, Resource } from "./resource";
import { humanize, singularize } from "./words";

export const BASIC_ACTIONS = ["view", "create", "edit", "delete"];
export const RECORD_ACTIONS = [...BASIC_ACTIONS, "share", "transfer"];

/** The built-in resources to which fields and rules can be added. */
export const EXTENSIBLE = ["people", "projects", "assignments"];

/** Keys that no record type may take, because a route or a resource of Stagedoor's own has or will have them. */
export const RESERVED_KEYS = ["me"];

/** Words that conditions use, and what every row or every object in JavaScript already has. */
export const RESERVED_FIELDS = [
  "all",
  "any",
  "not",
  "actor",
  "source",
  "now",
  "project",
  "owner",
  ...Object.getOwnPropertyNames(Object.prototype),
];

export const ROLE_COLORS = ["slate", "red", "orange", "amber", "green", "teal", "sky", "indigo", "violet", "pink"];

export function field(key: string, type: FieldType, more: Partial<Field> = {}): Field {
  return { key, label: humanize(key), type, ...more };
}

export function options(values: readonly string[]): Option[] {
  return values.map((value) => ({ value, label: humanize(value) }));
}

export function carriedFields(resource: string, key: Partial<Field> = {}): Field[] {
  return [
    field("id", "reference", { to: resource, carried: true, write: "never" }),
    field("key", "text", { carried: true, write: "transfer", maxLength: 200, ...key }),
    field("version", "number", { carried: true, write: "never" }),
  ];
}

export function projectField(more: Partial<Field> = {}): Field {
  return field("project", "reference", { to: "projects", carried: true, write: "transfer", ...more });
}

export const STAMP_FIELDS = [
  field("createdAt", "dateTime", { label: "Created", write: "never" }),
  field("createdBy", "reference", { to: "people", write: "never" }),
  field("updatedAt", "dateTime", { label: "Updated", write: "never" }),
];

const name = field("name", "text", { required: true, maxLength: 200 });
const scope = field("scope", "choice", { options: options(["workspace", "project"]), required: true });
const permanentKey: Partial<Field> = { write: "fixed", required: true };
const count: Partial<Field> = { whole: true, min: 1, max: 1_000_000 };
const minutes: Partial<Field> = { required: true, whole: true, min: 1, max: 30 * 24 * 60 };

function resource(key: string, fields: Field[], more: Partial<Resource> = {}, keyField?: Partial<Field>): Resource {
  return {
    key,
    label: humanize(key),
    singular: singularize(key),
    builtIn: true,
    external: false,
    belongs: "nowhere",
    fields: [...carriedFields(key, keyField), ...fields, ...STAMP_FIELDS],
    actions: BASIC_ACTIONS,
    rules: [],
    unique: [],
    title: fields.includes(name) ? "name" : undefined,
    ...more,
  };
}

/** The built-in resources, before anything is added to them. Fields that name a role offer the given ones. */
export function builtInResources(roles: Option[]): Resource[] {
  const ofRoles = { ofRoles: true, options: roles };
  const role = field("role", "choice", { ...ofRoles, required: true });
  return [
    resource(
      "people",
      [
        name,
        field("email", "email", { label: "E-mail", required: true }),
        field("active", "boolean", { required: true, default: true }),
        field("privacy", "data"),
        field("roles", "choices", { ...ofRoles, label: "Workspace roles", write: "never" }),
        field("projectRoles", "choices", { ...ofRoles, write: "never" }),
        field("lastSignInAt", "dateTime", { label: "Last sign-in", write: "never" }),
      ],
      {
        singular: "person",
        belongs: "assignments",
        actions: [...BASIC_ACTIONS, "reset-password", "sign-out", "view-private", "share"],
      },
    ),
    resource(
      "projects",
      [
        name,
        field("parent", "reference", { label: "Part of", to: "projects", write: "transfer" }),
        field("archived", "boolean", { required: true, default: false }),
      ],
      { belongs: "itself", actions: RECORD_ACTIONS },
    ),
    resource(
      "assignments",
      [
        field("person", "reference", { to: "people", required: true }),
        role,
        projectField(),
        field("from", "dateTime"),
        field("until", "dateTime"),
      ],
      {
        belongs: "project",
        rules: [
          { require: { until: { gt: { ref: "from" } } }, field: "until", message: "The end must be after the start." },
        ],
      },
    ),
    resource(
      "roles",
      [
        name,
        field("description", "longText", { maxLength: 1000 }),
        field("color", "choice", { label: "Colour", options: options(ROLE_COLORS) }),
        scope,
        field("rank", "number", { required: true, default: 0, whole: true, min: 0, max: 100 }),
        field("creator", "boolean", { label: "Given to a project’s creator", required: true, default: false }),
        field("twoStep", "boolean", { label: "Requires two-step sign-in", required: true, default: false }),
        ...["includes", "allow", "deny", "excludes"].map((key) => field(key, "data")),
        field("maxHolders", "number", { ...count, label: "Most holders at a time" }),
        field("maxProjects", "number", { ...count, label: "Most projects for one person" }),
      ],
      {},
      permanentKey,
    ),
    resource(
      "overrides",
      [
        projectField({ required: true }),
        role,
        field("resource", "text", { required: true }),
        field("action", "text", { required: true }),
        field("field", "text"),
        field("effect", "choice", { options: options(["allow", "remove"]), required: true }),
      ],
      { belongs: "project" },
    ),
    resource(
      "shares",
      [
        field("resource", "text", { required: true, write: "fixed" }),
        field("row", "text", { required: true, write: "fixed" }),
        projectField({ write: "never" }),
        field("person", "reference", { to: "people" }),
        { ...role, required: false },
        field("actions", "data", { required: true }),
        field("fields", "data"),
        field("until", "dateTime"),
        field("sharedBy", "reference", { to: "people", write: "fixed" }),
        field("passedOnFrom", "reference", { to: "shares", write: "never" }),
      ],
      { belongs: "project" },
    ),
    resource(
      "types",
      [
        field("label", "text", { maxLength: 200 }),
        field("singular", "text", { maxLength: 200 }),
        { ...scope, default: "workspace" },
        field("external", "boolean", { required: true, default: false }),
        ...["fields", "actions", "without", "rules", "unique", "limit"].map((key) => field(key, "data")),
      ],
      { label: "Record types", singular: "record type", title: "label" },
      permanentKey,
    ),
    resource(
      "settings",
      [
        name,
        field("timeZone", "text", { required: true }),
        field("idleMinutes", "number", { ...minutes, label: "Idle time-out" }),
        field("sessionMinutes", "number", { ...minutes, label: "Longest session" }),
        field("ssoCreatesPeople", "boolean", { label: "Create people on first sign-in", required: true }),
        field("ssoDomains", "data", { label: "Allowed domains" }),
        field("ssoGroupsClaim", "text", { label: "Groups claim", required: true, maxLength: 200 }),
        field("ssoGroupRoles", "data", { label: "Roles from groups" }),
        field("registrationOpen", "boolean", { label: "Self-registration", required: true }),
        field("registrationRoles", "choices", { ...ofRoles, label: "Roles to register as" }),
        field("registrationApproval", "boolean", { label: "Approval of registrations", required: true }),
      ],
      { singular: "workspace", actions: ["view", "edit"] },
      permanentKey,
    ),
    resource(
      "api-keys",
      [
        { ...name, write: "fixed" },
        field("person", "reference", { to: "people", required: true, write: "fixed" }),
        field("readOnly", "boolean", { label: "Read-only", required: true, default: false, write: "fixed" }),
        field("resources", "data", { write: "fixed" }),
        field("expiresAt", "dateTime", { label: "Expires", write: "fixed" }),
        field("lastUsedAt", "dateTime", { label: "Last used", write: "never" }),
      ],
      { label: "API keys", singular: "API key", title: "name", actions: ["view", "create", "delete"] },
    ),
    resource(
      "invitations",
      [
        field("email", "email", { label: "E-mail", required: true, write: "fixed" }),
        field("roles", "choices", { ...ofRoles, required: true, write: "fixed" }),
        projectField(),
        field("from", "dateTime", { write: "fixed" }),
        field("until", "dateTime", { write: "fixed" }),
        field("details", "data", { write: "fixed" }),
        field("expiresAt", "dateTime", { label: "Expires", write: "never" }),
      ],
      { belongs: "project", title: "email", actions: ["view", "create", "delete", "resend"] },
    ),
    resource("audit", [], {
      label: "Audit log",
      singular: "audit entry",
      belongs: "project",
      actions: ["view"],
      fields: [
        ...carriedFields("audit"),
        projectField(),
        field("at", "dateTime", { label: "When" }),
        field("actor", "reference", { label: "Who", to: "people" }),
        ...["via", "action", "resource", "row", "reason"].map((key) => field(key, "text")),
        field("changes", "data"),
      ].map((each) => ({ ...each, write: "never" })),
    }),
    resource("access", [], {
      singular: "access",
      external: true,
      belongs: "project",
      actions: ["inspect", "view-as"],
      fields: [],
    }),
  ];
}
