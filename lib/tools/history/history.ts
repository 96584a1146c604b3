import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { hasHistoryTab, routes } from "@/lib/base/routes";
import { howOf, type Line, type Part, type Seen, sideOf, type Wording } from "@/lib/domain/audit/entry";
import { rowsNamedBy } from "@/lib/domain/roles/known-roles";
import type { Refusal } from "@/lib/model/problems/refusal";
import { REFUSED } from "@/lib/model/resources/audit-actions";
import type { Resource } from "@/lib/model/resources/resource";
import { isId, textsOf, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { type ListQuery, listStored, type Page } from "@/lib/rows/list";
import { titlesByName } from "@/lib/rows/offer";
import { titlesOf } from "@/lib/rows/titles";
import { headlineOf, noteOf, projectOf } from "./headline";
import { linesOf } from "./lines";
import { maskEntries, type SeenWithRow } from "./mask-entries";
import { mayRestoreRecord, mayRestoreValue, restorableOfRole } from "./restore";

export const PAGE_SIZE = 30;

/** An entry in people's words. */
export interface HistoryEntry {
  id: string;
  /** Null where it is hidden. */
  at: string | null;
  action: string | null;
  isRefused: boolean;
  headline: Part[];
  /** Ends the sentence, where the entry belongs to a project that the sentence is not about. */
  project?: Part;
  how?: string;
  note?: string;
  /** A line keeps its `field` only if that value can be restored. */
  lines: Line[];
  /** Of the row as it is now, on which a restored value is based. */
  version?: number;
  /** What the deleted record is called in general, if it can be restored. */
  restorable?: string;
  /** The fields of a role that can be put back as they were before it. */
  undoable?: string[];
  /** The history of its row, where the sentence links to no page of that. */
  historyHref?: string;
}

export type History = Page<HistoryEntry>;

/** One page of the entries that this person may view. The number of queries does not depend on its size. */
export async function loadHistory(actor: Actor, query: ListQuery): Promise<History | Refusal> {
  const { access } = actor;
  const { policy } = access;
  const page = await listStored(actor, resourceOf(policy, "audit"), query);
  if (!page.ok) return page;
  const seen = await maskEntries(actor, page.items);
  const roles = seen.flatMap((each) =>
    each.resource?.key === "roles" ? [sideOf(each.changes, "before"), sideOf(each.changes, "after")] : [],
  );
  const [titles, inConditions] = await Promise.all([
    titlesIn(actor, seen),
    titlesByName(actor, rowsNamedBy(policy, roles)),
  ]);
  const { timeZone } = policy.settings;
  const items = seen.map((each) =>
    describe(access, each, { policy: { ...each.policy, titles: inConditions }, timeZone, titles }),
  );
  return { ...page, items };
}

function describe(access: Access, seen: SeenWithRow, wording: Wording): HistoryEntry {
  const { entry, row, resource } = seen;
  const [action = null] = textsOf(entry.action);
  const undoable = restorableOfRole(access, seen);
  return {
    id: entry.id,
    at: textsOf(entry.at)[0] ?? null,
    action,
    isRefused: action?.startsWith(REFUSED) ?? false,
    headline: headlineOf(seen, wording),
    project: projectOf(seen, wording),
    how: howOf(seen),
    note: noteOf(seen),
    lines: linesOf(seen, wording).map((line) =>
      "field" in line && line.field && !mayRestoreValue(access, seen, line.field, wording.titles)
        ? { ...line, field: undefined }
        : line,
    ),
    version: row?.version,
    restorable: mayRestoreRecord(access, seen, wording.titles) ? resource?.singular : undefined,
    undoable: undoable.length > 0 ? undoable : undefined,
    historyHref:
      resource && row && !seen.isDeleted && !hasHistoryTab(resource.key)
        ? routes.history(resource.key, row)
        : undefined,
  };
}

/** What to call every row that these entries name, with one look-up for each resource. */
function titlesIn(actor: Actor, all: readonly Seen[]): Promise<Record<string, string>> {
  const { resources } = actor.access.policy;
  const named = all.flatMap(({ entry, row, resource, changes, replacedLater }) => [
    { people: entry.actor, projects: entry.project },
    ...(resource?.builtIn ? [row ?? {}, replacedLater].flatMap((values) => holdersIn(resource, values)) : []),
    ...(resource?.key === "shares" && resources.get(String(row?.resource))?.external === false
      ? [{ [String(row?.resource)]: row?.row }]
      : []),
    ...(resource?.fields ?? []).flatMap(({ key, to }) =>
      to && resources.has(to) && Object.hasOwn(changes, key)
        ? [{ [to]: (changes[key] ?? []).flatMap(textsOf).filter(isId) }]
        : [],
    ),
  ]);
  const targets = new Set(named.flatMap((each) => Object.keys(each)));
  const fields = [...targets].map((to) => ({ key: to, label: to, type: "references" as const, to }));
  return titlesOf(actor, fields, named);
}

/** A headline names the person and the groups that a built-in row joins, even if the entry changed neither. */
function holdersIn({ fields }: Resource, values: Values): Partial<Values>[] {
  const toGroups = fields.filter(({ type, to, added }) => type === "reference" && to === "_groups" && !added);
  return [{ people: values.person }, ...toGroups.map(({ key }) => ({ _groups: values[key] }))];
}
