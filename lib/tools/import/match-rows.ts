import { isDeepStrictEqual } from "node:util";
import { mask } from "@/lib/access/mask";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { canonicalEmail } from "@/lib/model/resources/email";
import type { Row } from "@/lib/model/resources/resource";
import { findRows } from "@/lib/rows/get";
import { type Entry, hasColumn, isOpen, valueOf, type Work } from "./entry";
import { textOf } from "./table";

/** The fields that say which row is meant, in the order in which they count. */
export function handleFields(work: Work): string[] {
  return ["id", "key", ...(work.resource.key === "people" ? ["email"] : [])].filter((key) => hasColumn(work, key));
}

export function handleOf(entry: Entry, key: string): string | undefined {
  const value = valueOf(entry, key);
  if (typeof value !== "string") return undefined;
  return key === "id" ? value.toLowerCase() : value;
}

export function isFoundById(entry: Entry): boolean {
  return entry.seen !== undefined && entry.seen.id === handleOf(entry, "id");
}

/** Finds the stored rows that entries name by id, key or e-mail. A hidden row is not found. */
export async function matchByHandle(work: Work): Promise<void> {
  for (const key of handleFields(work)) {
    const open = work.entries.filter((entry) => !entry.seen && handleOf(entry, key) !== undefined);
    const nameOf = (entry: Entry): string => (key === "email" ? typedEmail(work, entry) : (handleOf(entry, key) ?? ""));
    const found = new Map(
      await inBatches(open.map(nameOf), async (names) =>
        [...(await findRows(work, work.resource, names))]
          .filter(([name, row]) =>
            key === "email"
              ? canonicalEmail(String(row.values.email)) === canonicalEmail(name)
              : row.values[key] === name,
          )
          .map(([name, row]): [string, Row | undefined] => [name, mask(work.access, row) ?? undefined]),
      ),
    );
    for (const entry of open) entry.seen = found.get(nameOf(entry));
  }
}

/** The cell's own spelling, which tells apart two stored people who have one address. */
function typedEmail({ columns }: Work, entry: Entry): string {
  const text = textOf(columns.find(({ field }) => field.key === "email")?.cells[entry.index]);
  const email = handleOf(entry, "email") ?? "";
  return canonicalEmail(text) === email ? text : email;
}

/** A row that stands twice counts once if both say the same. Otherwise the later one is refused. */
export async function setRepeatsAside(work: Work): Promise<void> {
  const keys = handleFields(work);
  const firsts = new Map<string, Entry>();
  await mapPaced(work.entries.filter(isOpen), (entry) => {
    const names = entry.seen
      ? [`id ${entry.seen.id}`]
      : keys.flatMap((key) => (handleOf(entry, key) === undefined ? [] : `${key} ${handleOf(entry, key)}`));
    const first = names.map((name) => firsts.get(name)).find(Boolean);
    if (first) setAside(work, entry, first);
    else for (const name of names) firsts.set(name, entry);
  });
}

export function setAside({ resource }: Work, entry: Entry, first: Entry): void {
  if (isDeepStrictEqual(entry.readings, first.readings)) entry.repeats = first.line;
  else entry.reasons.push(`Line ${first.line} is the same ${resource.singular}, with other values.`);
}
