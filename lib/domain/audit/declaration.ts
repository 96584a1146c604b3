import { audit } from "@/db/schema";
import { formatDateTime } from "@/lib/base/time/format";
import type { BuiltIn } from "@/lib/domain/built-in";
import { builtInResource, carriedFields, field, projectField } from "@/lib/model/resources/built-in";
import { entriesShown, maskChanges } from "./access";
import { addPastDefinitions } from "./past-definitions";
import { searchEntries } from "./search-entries";

export const AUDIT: BuiltIn = {
  resource: builtInResource("audit", [], {
    label: "Audit log",
    singular: "audit entry",
    plural: "audit entries",
    belongs: "project",
    about: "history",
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
  schemas: {},
  access: { shownIf: entriesShown, maskParts: maskChanges },
  affects: () => "nothing",
  holding: null,
  goesWith: {},
  table: audit,
  hooks: {},
  addFacts: ({ db, access }, entries) => addPastDefinitions(db, access.policy, entries),
  search: searchEntries,
  title: (row, { settings, about, titleOf }) => [
    row.at && `${formatDateTime(String(row.at), settings.timeZone)}:`,
    about?.singular ?? "entry",
    titleOf("actor") && `by ${titleOf("actor")}`,
  ],
  headline: null,
};
