import { sql } from "drizzle-orm";
import { folded } from "@/db/schema/expressions";
import { may, mayEver } from "@/lib/access/decide";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { canonicalEmail } from "@/lib/model/resources/email";
import { type Field, fieldOf, isList, type Resource } from "@/lib/model/resources/resource";
import { isId } from "@/lib/model/resources/value";
import { isStorable } from "@/lib/model/resources/value-schema";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { accessFilter, maskedColumn } from "@/lib/rows/filter";
import { findRows } from "@/lib/rows/get";
import { aliasOf, fromRows, idColumn } from "@/lib/rows/tables";
import { handleIn, splitList } from "@/lib/tools/export/notation";
import { quoted } from "./cells/reading";
import { type Entry, isOpen, placeholderFor, valueOf, type Work } from "./entry";
import { handleFields, handleOf } from "./match-rows";

/** A name that a stored row has, and that rows of the file have too. It is ambiguous if one of those is new. */
export interface SharedName {
  entry: Entry;
  field: Field;
  name: string;
  namesakes: readonly Entry[];
}

/** The rows of the file that are not known to be stored. */
interface NewRows {
  byHandle: Map<string, Entry>;
  byTitle: Map<string, Entry[]>;
}

/** Turns the names in references into ids, or into placeholders for rows of the same file. */
export async function resolveReferences(work: Work): Promise<SharedName[]> {
  const sharedNames: SharedName[] = [];
  for (const { field } of work.columns) {
    const target = work.access.policy.resources.get(field.to ?? "");
    if (target && field.key !== "id") await resolveField(work, field, target, sharedNames);
  }
  return sharedNames;
}

export function refuseAmbiguous({ resource }: Work, sharedNames: readonly SharedName[]): void {
  const contested = new Set(
    [...new Set(sharedNames.map(({ namesakes }) => namesakes))].filter((namesakes) =>
      namesakes.some(({ seen }) => !seen),
    ),
  );
  for (const { entry, field, name, namesakes } of sharedNames) {
    if (contested.has(namesakes)) entry.readings[field.key] = { problem: whyNotNamed(resource, name, 2) };
  }
}

async function resolveField(work: Work, field: Field, target: Resource, sharedNames: SharedName[]): Promise<void> {
  const { access, resource } = work;
  const entries = work.entries.filter((entry) => isOpen(entry) && valueOf(entry, field.key) !== null);
  const names = await mapPaced(entries, (entry) => {
    const text = String(valueOf(entry, field.key));
    return isList(field) ? splitList(text) : [text];
  });
  const anyEmail = field.takesAnyEmail && mayEver(access, resource, "create");
  const stored = await findNamed(work, target, new Set(names.flat()), anyEmail);
  const newRows = newRowsOf(work, target === resource);

  await mapPaced(entries, (entry, position) => {
    const ids: string[] = [];
    for (const name of names[position] ?? []) {
      const named = stored.get(name) ?? { ids: [], by: "title" };
      const [id, ...others] = meanings(name, named, newRows);
      if (id === undefined || others.length > 0) {
        entry.readings[field.key] = { problem: whyNotNamed(target, name, id === undefined ? 0 : 2) };
        return;
      }
      const namesakes = named.by === "title" && named.ids.length > 0 && newRows.byTitle.get(name.toLowerCase());
      if (namesakes) sharedNames.push({ entry, field, name, namesakes });
      if (named.unseen) work.unseen.set(id, named.unseen);
      ids.push(id);
    }
    entry.readings[field.key] = { value: isList(field) && ids.length > 0 ? [...new Set(ids)] : (ids[0] ?? null) };
  });
}

/** The first two at most, which is enough to tell that a name is ambiguous. */
function meanings(name: string, named: Named, { byHandle, byTitle }: NewRows): string[] {
  if (named.by === "handle") return named.ids;
  const handle = handleIn(name) ?? name;
  const newRow =
    byHandle.get(handle) ?? byHandle.get(handle.includes("@") ? canonicalEmail(handle) : handle.toLowerCase());
  if (newRow) return [placeholderFor(newRow)];
  // The id of a hidden row is no change where the field already holds it. Anywhere else the write refuses it.
  if (isId(handle)) return [handle];
  if (named.ids.length > 0) return named.ids.slice(0, 2);
  return (byTitle.get(name.toLowerCase()) ?? []).slice(0, 2).map(placeholderFor);
}

function newRowsOf(work: Work, areMeant: boolean): NewRows {
  const entries = areMeant ? work.entries.filter((entry) => !entry.seen && isOpen(entry)) : [];
  const keys = handleFields(work);
  return {
    byHandle: new Map(
      entries.flatMap((entry) =>
        keys.flatMap((key) => handleOf(entry, key) ?? []).map((handle) => [handle, entry] as const),
      ),
    ),
    byTitle: groupBy(entries, (entry) => String(valueOf(entry, work.resource.title ?? "") ?? "").toLowerCase()),
  };
}

export interface Named {
  /** More than one if the name is ambiguous. */
  ids: string[];
  by: "handle" | "title";
  /** The e-mail of a person who may be assigned but not viewed. */
  unseen?: string;
}

/** The visible rows that these names stand for: by id, key or e-mail, and failing that by title. */
export async function findNamed(
  actor: Actor,
  resource: Resource,
  names: ReadonlySet<string>,
  anyEmail = false,
): Promise<Map<string, Named>> {
  const handles = [...names].flatMap((name) => [name, handleIn(name) ?? name]);
  const byHandle = new Map(
    await inBatches(handles, async (some) =>
      [...(await findRows(actor, resource, some, { anyEmail }))].map(([name, row]): [string, Named] => [
        name,
        { ids: [row.id], by: "handle", unseen: may(actor.access, "view", row) ? undefined : name },
      ]),
    ),
  );
  const found = (name: string): Named | undefined => byHandle.get(handleIn(name) ?? name) ?? byHandle.get(name);
  const unfound = [...names].filter((name) => !found(name));
  const byTitle = await findTitled(actor, resource, unfound);
  return new Map(
    [...names].map((name) => [name, found(name) ?? { ids: byTitle.get(name.toLowerCase()) ?? [], by: "title" }]),
  );
}

/** One query for all titles, since each query reads the whole resource. A hidden title counts as empty. */
async function findTitled(
  { db, access }: Actor,
  resource: Resource,
  titles: readonly string[],
): Promise<Map<string, string[]>> {
  const field = fieldOf(resource, resource.title ?? "");
  if (!field || titles.length === 0) return new Map();
  const alias = aliasOf(resource);
  const title = folded(maskedColumn(access, alias, field).sql);
  const wanted = titles.filter(isStorable).map((each) => each.toLowerCase());
  const rows = await db.execute<{ id: string; title: string }>(sql`
    select ${idColumn(alias).sql}, ${title} as title ${fromRows(alias)}
    and ${accessFilter(access, alias)} and ${isAmong({ sql: title, type: "text" }, wanted)}`);
  return new Map([...groupBy(rows, (row) => row.title)].map(([text, same]) => [text, same.map(({ id }) => id)]));
}

export function whyNotNamed(resource: Resource, name: string, count: number): string {
  if (count === 0) return `There is no ${resource.singular} ${quoted(name)}.`;
  return `More than one ${resource.singular} is called ${quoted(name)}. Give the ${resource.key === "people" ? "e-mail" : "key"} or id.`;
}
