import { and, desc, isNotNull, sql } from "drizzle-orm";
import { audit, deletedRows } from "@/db/schema";
import type { Access } from "@/lib/access/access";
import { seesEveryRow } from "@/lib/access/as-seen";
import { may } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { type Policy, resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { isDeletedField } from "@/lib/domain/audit/access";
import { type Changes, JOINING, type Seen, sideOf } from "@/lib/domain/audit/entry";
import { namesIn } from "@/lib/model/conditions/outline";
import { noSuchRow, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { BROKEN_RULE } from "@/lib/model/resources/audit-actions";
import { projectFieldsIn } from "@/lib/model/resources/project-fields";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Row, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { findRow } from "@/lib/rows/get";

export interface SeenWithRow extends Seen {
  /** Unmasked. It serves to decide, never to show. */
  about: StoredRow | undefined;
  /** As it was at the entry. */
  policy: Policy;
  /** The keys in `changes` whose field has been deleted since. */
  deletedFields: string[];
}

interface RowChange {
  id: string;
  row: string | null;
  changes: Changes;
}

/** Masks these entries and their rows. */
export async function maskEntries(actor: Actor, entries: readonly StoredRow[]): Promise<SeenWithRow[]> {
  const { access } = actor;
  const rows = entries.flatMap(({ about }) => about ?? []);
  const ids = rows.map(({ id }) => id);
  const joining = rows.filter(({ resource }) => JOINING.includes(resource.key)).map(({ id }) => id);
  const [gone, edits] = await Promise.all([deletedAmong(actor, ids), changesTo(actor, joining)]);
  return entries.flatMap((stored) => {
    const entry = mask(access, stored);
    if (!entry) return [];
    const about = entry.resource && entry.row ? stored.about : undefined;
    const row = about ? mask(access, about) : null;
    const isDeleted = about !== undefined && gone.has(about.id);
    const policy = stored.past?.policy ?? access.policy;
    const [then, today] = [policy, access.policy].map(({ resources }) => resources.get(String(entry.resource)));
    const changes = (entry.changes ?? {}) as Changes;
    return {
      entry,
      about: about && isDeleted ? withoutDeletedFields(stored, about) : about,
      policy,
      // A row goes by its type's present name. Where there is no row, that type may be another.
      resource:
        about && today && then ? { ...today, fields: [...then.fields, ...projectFieldsIn(about.resource)] } : then,
      row: row && entry.resource === "roles" ? withNameThen(row, policy) : row,
      isDeleted,
      changes,
      brokenRule: entry.reason && then ? brokenRuleOf(access, stored, then) : undefined,
      deletedFields: Object.keys(changes).filter((key) => isDeletedField(stored, key)),
      replacedLater: row ? replacedAfter(stored.id, row, edits.get(row.id) ?? []) : {},
    };
  });
}

/** A rule's message speaks of the fields that it reads, and hints at what was sent for them. */
function brokenRuleOf(access: Access, { values, about }: StoredRow, resource: Resource): string | undefined {
  const message = (values.changes as Changes | null)?.[BROKEN_RULE]?.[1];
  const rule = resource.rules.find((each) => each.message === message);
  if (!rule) return undefined;
  const names = [...namesIn(rule.when, rule.require), ...textsOf(rule.field)].filter((name) => name !== "now");
  const isSeen = (key: string): boolean =>
    fieldOf(resource, key) !== undefined &&
    (about ? may(access, "view", about, key) : seesEveryRow(access, resource, [key]));
  return access.isAdministrator || names.every(isSeen) ? rule.message : undefined;
}

function withNameThen(role: Row, { roles }: Policy): Row {
  const then = [...roles.values()].find(({ id }) => id === role.id);
  return then && role.name ? { ...role, name: then.name } : role;
}

export async function deletedAmong({ db }: Actor, ids: readonly string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const rows = await db.select({ id: deletedRows.id }).from(deletedRows).where(isOneOf(deletedRows.id, ids));
  return new Set(rows.map(({ id }) => id));
}

/** By row, newest first. */
async function changesTo({ db }: Actor, ids: readonly string[]): Promise<Map<string | null, RowChange[]>> {
  if (ids.length === 0) return new Map();
  const found = await db
    .select({ id: audit.id, row: audit.row, changes: sql<Changes>`changes` })
    .from(audit)
    .where(and(isOneOf(audit.row, ids), isNotNull(audit.changes)))
    .orderBy(desc(audit.id));
  return groupBy(found, ({ row }) => row);
}

/** It gives only fields that the masked row shows. */
function replacedAfter(entry: string, row: Row, newestFirst: readonly RowChange[]): Values {
  const replaced = newestFirst.flatMap(({ id, changes }) =>
    id > entry ? Object.entries(sideOf(changes, "before")) : [],
  );
  return Object.fromEntries(replaced.filter(([key]) => Object.hasOwn(row, key)));
}

/** A deleted row's copy keeps such values, which must not be restored into a new field with the same key. */
function withoutDeletedFields(entry: StoredRow, row: StoredRow): StoredRow {
  const values = Object.entries(row.values).map(([key, value]) => [key, isDeletedField(entry, key) ? null : value]);
  return { ...row, values: Object.fromEntries(values) as Values };
}

export async function findEntry(actor: Actor, id: string): Promise<SeenWithRow | Refusal> {
  const stored = await findRow(actor, "audit", id);
  const [seen] = await maskEntries(actor, stored ? [stored] : []);
  return seen ?? refusal("not-found", noSuchRow(resourceOf(actor.access.policy, "audit")));
}
