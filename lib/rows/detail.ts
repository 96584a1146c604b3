import { personId } from "@/lib/access/access";
import { allowedFields, may } from "@/lib/access/decide";
import { managedFields } from "@/lib/access/delegation/managed-fields";
import { whyNotManage } from "@/lib/access/delegation/people";
import { isInspectable, mayInspect } from "@/lib/access/inspecting";
import { mask } from "@/lib/access/mask";
import { withIncluded } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { mayChange } from "@/lib/access/writable";
import type { Command } from "@/lib/model/resources/pages";
import { effectOf, type Field, type Resource } from "@/lib/model/resources/resource";
import { isEmpty, type Row, textsOf } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { type Display, loadDisplay } from "./display";
import { findRow } from "./get";
import { loadColleagues } from "./holdings";
import { readableFields } from "./listing/load-listing";
import { offeredActions, type OfferedAction } from "./offered-actions";
import { loadRowTitles } from "./row-titles";
import { shownTotals, type ShownTotal } from "./shown-totals";
import { withTotals } from "./totals";

/** One row's page, as one person may see it. */
export interface Detail {
  resource: Pick<Resource, "key" | "label" | "singular" | "title">;
  row: Row;
  title: string;
  /** The fields that are visible on this row. Its key is of use only to those who may change it or administer. */
  fields: Field[];
  display: Display;
  /** The keys of the fields that the person may change. */
  editable: string[];
  mayDelete: boolean;
  /** Why a person cannot be edited or deleted, where only rank stands in the way. */
  outranked?: string;
  mayTransfer: boolean;
  mayShare: boolean;
  mayInspect: boolean;
  /** Those of the resource's own that the person may use, by action. */
  commands: [string, Command][];
  actions: OfferedAction[];
  totals: Record<string, ShownTotal>;
}

/** Null if the row is missing or hidden. */
export async function loadDetail(actor: Actor, resourceKey: string, name: string): Promise<Detail | null> {
  const stored = await findRow(actor, resourceKey, name);
  if (stored) await withTotals(actor, [stored]);
  const row = stored && mask(actor.access, stored);
  if (!stored || !row) return null;
  const { key, label, singular, title } = stored.resource;
  const fields = readableFields(stored.resource)
    .filter((field) => field.key in row && applies(actor, field, row))
    // What Stagedoor has yet to fill in is not worth a line.
    .filter((field) => !stored.resource.pages || !isEmpty(row[field.key]) || !(field.readOnly || field.write))
    .filter((field) => field.key !== "key" || actor.access.isAdministrator || mayChange(actor.access, stored, field));
  const [display, rights] = await Promise.all([loadDisplay(actor, fields, [row]), rightsOn(actor, stored)]);
  return {
    resource: { key, label, singular, title },
    row,
    title: (await loadRowTitles(actor, stored.resource, [row]))(row),
    fields,
    display,
    ...rights,
    mayInspect: isInspectable(actor.access.policy, stored.resource) && mayInspect(actor.access, stored),
    commands: Object.entries(stored.resource.pages?.commands ?? {}).filter(
      ([key]) => !effectOf(stored.resource, key) && may(actor.access, key, stored),
    ),
    actions: offeredActions(actor.access, stored.resource, stored),
    totals: shownTotals(actor.access, stored.resource, row),
  };
}

/** A field that belongs to some roles is not worth an empty line on the page of someone who holds none of them. */
function applies({ access }: Actor, { key, roles }: Field, row: Row): boolean {
  if (!roles || !isEmpty(row[key])) return true;
  const held = withIncluded(access.policy, [...textsOf(row.roles), ...textsOf(row.projectRoles)]);
  return held.some((role) => roles.includes(role.key));
}

async function rightsOn(
  actor: Actor,
  row: StoredRow,
): Promise<Pick<Detail, "editable" | "mayDelete" | "outranked" | "mayTransfer" | "mayShare">> {
  const { access } = actor;
  const can = (action: string): boolean => row.resource.actions.includes(action) && may(access, action, row);
  let [editable, mayDelete] = [allowedFields(access, "edit", row), can("delete")];
  const final = row.resource.pages?.finalWhile;
  if (final?.values.includes(row.values[final.field] ?? null)) [editable, mayDelete] = [[], false];
  let outranked: string | undefined;
  if (row.resource.key === "people") {
    const colleague = (await loadColleagues(actor, [row.id]))(row.id);
    if (editable.length > 0 || ["delete", "reset-password", "sign-out"].some(can))
      outranked = whyNotManage(access, colleague);
    editable = managedFields(access, colleague, editable);
    mayDelete &&= row.id !== personId(access) && !whyNotManage(access, colleague);
  }
  return {
    editable: editable.map(({ key }) => key),
    mayDelete,
    outranked,
    mayTransfer: can("transfer"),
    mayShare: can("share"),
  };
}
