import { mayEver } from "@/lib/access/decide";
import { groupBy } from "@/lib/base/group-by";
import { mapPaced } from "@/lib/base/pace";
import { canonicalEmail } from "@/lib/model/resources/email";
import { type Field, isId, isList, type Resource } from "@/lib/model/resources/resource";
import { handleIn, splitList } from "@/lib/tools/export/notation";
import { type Entry, isOpen, placeholderFor, valueOf, type Work } from "./entry";
import { findNamed, type Named, whyNotNamed } from "./find-named";
import { handleFields, handleOf } from "./match-rows";

/** A name that a stored row has, and that rows of the file have too. It is ambiguous if one of those is new. */
export interface Rivalry {
  entry: Entry;
  field: Field;
  name: string;
  rivals: readonly Entry[];
}

/** The rows of the file that are not known to be stored. */
interface Newcomers {
  byHandle: Map<string, Entry>;
  byTitle: Map<string, Entry[]>;
}

/** Turns the names in references into ids, or into placeholders for rows of the same file. */
export async function resolveReferences(work: Work): Promise<Rivalry[]> {
  const rivalries: Rivalry[] = [];
  for (const { field } of work.columns) {
    const target = work.access.policy.resources.get(field.to ?? "");
    if (target && field.key !== "id") await resolveField(work, field, target, rivalries);
  }
  return rivalries;
}

export function refuseRivals({ resource }: Work, rivalries: readonly Rivalry[]): void {
  const contested = new Set(
    [...new Set(rivalries.map(({ rivals }) => rivals))].filter((rivals) => rivals.some(({ seen }) => !seen)),
  );
  for (const { entry, field, name, rivals } of rivalries) {
    if (contested.has(rivals)) entry.readings[field.key] = { problem: whyNotNamed(resource, name, 2) };
  }
}

async function resolveField(work: Work, field: Field, target: Resource, rivalries: Rivalry[]): Promise<void> {
  const { access, resource } = work;
  const entries = work.entries.filter((entry) => isOpen(entry) && valueOf(entry, field.key) !== null);
  const names = await mapPaced(entries, (entry) => {
    const text = String(valueOf(entry, field.key));
    return isList(field) ? splitList(text) : [text];
  });
  const anyEmail = field.takesAnyEmail && mayEver(access, resource, "create");
  const stored = await findNamed(work, target, new Set(names.flat()), anyEmail);
  const newcomers = newcomersOf(work, target === resource);

  await mapPaced(entries, (entry, position) => {
    const ids: string[] = [];
    for (const name of names[position] ?? []) {
      const named = stored.get(name) ?? { ids: [], by: "title" };
      const [id, ...others] = meanings(name, named, newcomers);
      if (id === undefined || others.length > 0) {
        entry.readings[field.key] = { problem: whyNotNamed(target, name, id === undefined ? 0 : 2) };
        return;
      }
      const rivals = named.by === "title" && named.ids.length > 0 && newcomers.byTitle.get(name.toLowerCase());
      if (rivals) rivalries.push({ entry, field, name, rivals });
      if (named.unseen) work.unseen.set(id, named.unseen);
      ids.push(id);
    }
    entry.readings[field.key] = { value: isList(field) && ids.length > 0 ? [...new Set(ids)] : (ids[0] ?? null) };
  });
}

/** The first two at most, which is enough to tell that a name is ambiguous. */
function meanings(name: string, named: Named, { byHandle, byTitle }: Newcomers): string[] {
  if (named.by === "handle") return named.ids;
  const handle = handleIn(name) ?? name;
  const newcomer =
    byHandle.get(handle) ?? byHandle.get(handle.includes("@") ? canonicalEmail(handle) : handle.toLowerCase());
  if (newcomer) return [placeholderFor(newcomer)];
  // The id of a hidden row is no change where the field already holds it. Anywhere else the write refuses it.
  if (isId(handle)) return [handle];
  if (named.ids.length > 0) return named.ids.slice(0, 2);
  return (byTitle.get(name.toLowerCase()) ?? []).slice(0, 2).map(placeholderFor);
}

function newcomersOf(work: Work, areMeant: boolean): Newcomers {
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
