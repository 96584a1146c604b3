import { personId } from "@/lib/access/access";
import { mapPaced } from "@/lib/base/pace";
import type { Refusal } from "@/lib/model/problems/refusal";
import { fieldOf, isFile } from "@/lib/model/resources/resource";
import { textsOf, type Value, type Values } from "@/lib/model/resources/value";
import type { Change } from "@/lib/rows/write/change";
import { longWrite } from "@/lib/rows/write/long-write";
import { write } from "@/lib/rows/write/write";
import { assignment } from "./assignments";
import { isOpen, isPlaceholder, NOT_HERE, placeholderFor, reasonFor, type Entry, type Work } from "./entry";
import type { ImportRequest } from "./report";

/** As deep as projects go, and then some. Rows further down a chain get their references in the last batch. */
const MAX_WAVES = 12;

/** No field takes this. So the write path counts the value as faulty, and runs no rule that would need it. */
const UNKNOWN = { isUnknown: true };

type Options = Pick<ImportRequest, "skipRefused" | "dryRun" | "onProgress">;

/** One pass over the entries, in one transaction. */
interface Pass extends Work, Options {
  /** Of the rows that were written, by their entries' placeholders. */
  ids: Map<string, string>;
  /** What has to wait until every row is there. */
  later: Map<Entry, Values>;
  done: number;
}

/** Writes every entry that has something to write, and gives those that are refused their reasons. */
export async function writeEntries(
  work: Work,
  options: Options,
): Promise<{ stored: boolean; ids: Pass["ids"] } | Refusal> {
  for (;;) {
    const ids = new Map<string, string>();
    const hasRefused = (): boolean => work.entries.some(({ reasons }) => reasons.length > 0);
    const isWhole = (): boolean =>
      !work.entries.some((entry) => entry.reasons.length > 0 && ids.has(placeholderFor(entry)));
    const isKept = (): boolean => (options.skipRefused ? isWhole() : !hasRefused());
    const ended = await longWrite(
      work.db,
      "import",
      (db) => writeAll({ ...work, ...options, db, ids, later: new Map(), done: 0 }),
      !options.dryRun && isKept,
    );
    if (!ended.ok) return ended;
    // A person whose role is refused must not be left behind without it, so that takes another pass.
    if (!options.skipRefused || isWhole()) return { stored: !options.dryRun && isKept(), ids };
  }
}

/** A row that refers to another of the file goes in a later wave than that one. */
async function writeAll(pass: Pass): Promise<void> {
  const references = pass.columns.filter(({ field }) => field.to === pass.resource.key).map(({ field }) => field.key);
  const needs = (entry: Entry): string[] =>
    references.flatMap((key) => textsOf(entry.values[key])).filter(isPlaceholder);
  let waiting = pass.entries.filter(
    (entry) => isOpen(entry) && (!entry.seen || entry.roles || Object.keys(entry.values).length > 0),
  );
  pass.done = pass.entries.length - waiting.length;

  for (let count = 1; waiting.length > 0; count++) {
    const ready = waiting.filter((entry) => needs(entry).every((name) => pass.ids.has(name)));
    const wave = new Set(ready.length === 0 || count === MAX_WAVES ? waiting : ready);
    const inOrder = [...wave].sort((a, b) => turnOf(pass, a) - turnOf(pass, b));
    await writeWave(pass, inOrder);
    waiting = waiting.filter((entry) => !wave.has(entry) && hasItsRows(pass, entry, needs(entry)));
  }

  const open = [...pass.later].filter(([entry]) => isOpen(entry) && hasItsRows(pass, entry, needs(entry)));
  const idOf = (entry: Entry): string => entry.seen?.id ?? pass.ids.get(placeholderFor(entry)) ?? "";
  await send(pass, [
    ...open.flatMap(([entry]) => (entry.roles ?? []).map((role): Step => [entry, assignment(pass, idOf(entry), role)])),
    ...open
      .filter(([, values]) => Object.keys(values).length > 0)
      .map(([entry, values]): Step => [
        entry,
        { resource: pass.resource.key, action: "edit", row: idOf(entry), values: named(pass, values) },
      ]),
  ]);
  pass.onProgress?.(pass.entries.length, pass.entries.length);
}

/** Edits and then creations, so that each kind forms long runs. One's own roles go last, since the rest may need them. */
function turnOf({ resource, access }: Pass, { seen }: Entry): number {
  if (!seen) return 1;
  return resource.key === "assignments" && seen.person === personId(access) ? 2 : 0;
}

async function writeWave(pass: Pass, entries: readonly Entry[]): Promise<void> {
  const { key: resource } = pass.resource;
  const ofRoles = new Set(pass.resource.fields.filter((field) => field.roles).map(({ key }) => key));
  const ofSiblings = new Set(pass.resource.fields.filter((field) => field.to === resource).map(({ key }) => key));
  const steps: Step[] = [];
  await mapPaced(entries, (entry) => {
    const isLater = (key: string, value: Value): boolean =>
      (entry.roles !== undefined && ofRoles.has(key)) ||
      (ofSiblings.has(key) && textsOf(value).some((name) => isPlaceholder(name) && !pass.ids.has(name)));
    const [values, later]: [Values, Values] = [{}, {}];
    for (const [key, value] of Object.entries(entry.values)) (isLater(key, value) ? later : values)[key] = value;
    if (entry.roles || Object.keys(later).length > 0) pass.later.set(entry, later);
    const { seen } = entry;
    const target = seen ? { action: "edit", row: seen.id, version: seen.version } : { action: "create" };
    if (!seen || Object.keys(values).length > 0)
      steps.push([entry, { resource, ...target, values: named(pass, values) }]);
  });
  await send(pass, steps, (done) => pass.onProgress?.(pass.done + done, pass.entries.length));
  pass.done += entries.length;
}

type Step = [Entry, Change];

async function send(pass: Pass, steps: readonly Step[], onProgress?: (done: number) => void): Promise<void> {
  if (steps.length === 0) return;
  const changes = steps.map(([, change]) => change);
  // Whether anything is kept is decided for all batches together, by the transaction around them.
  const { outcomes } = await write({ db: pass.db, access: pass.access, address: pass.address }, changes, {
    skipRefused: true,
    onProgress,
  });
  await mapPaced(steps, ([entry, change], position) => {
    const outcome = outcomes[position];
    if (outcome?.ok)
      pass.ids.set(placeholderFor(entry), pass.ids.get(placeholderFor(entry)) ?? entry.seen?.id ?? outcome.id);
    else if (outcome) entry.reasons.push(...reasonsOf(pass, change, outcome));
  });
}

/** Values with the names by which the write path finds their references. */
function named({ columns, ids, unseen }: Pass, values: Values): Values {
  const nameOf = (id: string): string => ids.get(id) ?? unseen.get(id) ?? id;
  for (const { field } of columns) {
    const value: Value | undefined = field.to && values[field.key];
    if (value) values[field.key] = typeof value === "string" ? nameOf(value) : textsOf(value).map(nameOf);
  }
  return values;
}

function hasItsRows({ entries }: Pass, entry: Entry, needed: readonly string[]): boolean {
  const refused = needed.map((name) => entries[Number(name.slice(1))]).find((other) => other?.reasons.length);
  if (refused)
    entry.reasons.push(`This row refers to line ${refused.line}, which is refused. Correct that line first.`);
  return !refused;
}

function reasonsOf({ resource }: Pass, change: Change, { reason, message, problems }: Refusal): string[] {
  if (reason === "stale")
    return [`This ${resource.singular} was changed by someone else during the import. Try again.`];
  const field = fieldOf(resource, String(problems[0]?.path[0]));
  // The write path calls such a field by its key.
  if (field?.project && problems[0]?.code === "forbidden-field" && message.includes(field.key))
    return [`${field.label}: ${NOT_HERE}`];
  if (reason !== "invalid" || change.resource !== resource.key) return [message];
  return problems.map((problem) => reasonFor(resource, problem));
}

/**
 * Tries rows that are refused for a cell that cannot be read, and rolls them back, so that whoever mends the file
 * learns of all their faults at once.
 */
export async function findOtherFaults(work: Work, entries: readonly Entry[]): Promise<void> {
  if (entries.length === 0) return;
  const changes = await mapPaced(entries, (entry) => trialOf(work, entry));
  const { outcomes } = await write({ db: work.db, access: work.access }, changes, { dryRun: true });
  for (const [position, entry] of entries.entries()) {
    const outcome = outcomes[position];
    // Whether the row is allowed may depend on the very cell that is unknown.
    if (outcome?.ok !== false || outcome.reason !== "invalid") continue;
    const others = outcome.problems.filter(({ path: [key = ""] }) => changes[position]?.values?.[key] !== UNKNOWN);
    entry.reasons.push(...others.map((problem) => reasonFor(work.resource, problem)));
  }
}

function trialOf({ resource, columns, unseen }: Work, { seen, readings, values: read }: Entry): Change {
  const values: Record<string, unknown> = { ...read };
  for (const { field } of columns) {
    const { key } = field;
    const isUnread = readings[key]?.problem !== undefined && field.write !== "never" && field.type !== "data";
    const isUnnamed = field.to && textsOf(read[key]).some((id) => isPlaceholder(id) || unseen.has(id));
    // A field of a role may come with a role that this row has yet to give.
    if (field.roles || isFile(field)) values[key] = undefined;
    else if (isUnread || isUnnamed) values[key] = UNKNOWN;
  }
  return { resource: resource.key, values, ...(seen ? { action: "edit", row: seen.id } : { action: "create" }) };
}
