import { asDescribedIn } from "@/lib/access/policy";
import type { Option } from "@/lib/model/resources/resource";
import { ReadableStream as NodeStream } from "node:stream/web";
import { withLongTimeout } from "@/db/time-limit";
import { visiblePart } from "@/lib/access/mask";
import { mapPaced } from "@/lib/base/pace";
import { wallTime } from "@/lib/base/time/format";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, fieldOf, isImportable, type Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { isId, type Row } from "@/lib/model/resources/value";
import { suggest } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";
import { recordExport } from "@/lib/rows/audit/attempts";
import { MAX_LIMIT } from "@/lib/rows/list";
import { titlesOf } from "@/lib/rows/titles";
import { listMatches, type Matches } from "@/lib/tools/bulk/matches";
import { type Cell, cellOf, nameAmong, wholeDayOf } from "./cell";
import { writeCsv } from "./csv";
import { type Format, MEDIA_TYPES } from "./format";
import { referenceText } from "./notation";
import { projectColumns } from "./project-columns";
import { whyNotWorkbook, writeWorkbook } from "./xlsx/workbook";

/** A page is decoded and masked in one go, so wide rows come fewer at a time. */
const VALUES_PER_PAGE = 15_000;

export interface ExportOptions {
  format: Format;
  /** The keys of the fields, in order. Without it, all that the person may view. */
  columns?: readonly string[];
  audience: Audience;
}

/** Every match as a file. Rows are read as fast as the body is, and an answer whose body is never read exports nothing. */
export async function exportList(actor: Actor, matches: Matches, options: ExportOptions): Promise<Response | Refusal> {
  const { access } = actor;
  const { resource, project } = matches;
  const { format, audience } = options;
  const tried = await listMatches(actor, matches, { limit: 1 });
  if (!tried.ok) return tried;
  const known = [...visiblePart(access, resource).fields, ...(await projectColumns(actor, matches, options.columns))];
  const columns = columnsOf(resource, known, options.columns, audience);
  if ("ok" in columns) return columns;
  const fields = columns.map(({ field }) => field);
  const unfit = format === "xlsx" ? await withLongTimeout(() => whyNotWorkbook(actor, matches, fields)) : undefined;
  if (unfit) return unfit;

  const timeZone = audience === "people" ? access.policy.settings.timeZone : "UTC";
  const sheet = { name: resource.label, columns, timeZone, pages: readPages(actor, matches, fields, audience) };
  const day = wallTime(access.clock.now, timeZone).slice(0, 10);
  return sendSheet(actor, sheet, { resource: resource.key, project, format, day });
}

/** A table as a download, which the audit log records. `day` goes into the file's name. */
export function sendSheet(
  { db, access }: Actor,
  sheet: Sheet,
  { day, ...exported }: { resource: string; project: string | undefined; format: Format; day: string },
): Response {
  const { resource, format } = exported;
  async function* file(): AsyncGenerator<Uint8Array> {
    // First, so that a download which is broken off is on record too.
    await recordExport(db, access.identity, exported);
    yield* format === "csv" ? writeCsv(sheet) : writeWorkbook(sheet);
  }
  // A failure breaks the stream, and so the connection, which tells a browser that the download failed.
  return new Response(NodeStream.from(file()) as ReadableStream<Uint8Array>, {
    headers: {
      "content-type": format === "csv" ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES.xlsx,
      "content-disposition": `attachment; filename="${resource.replace(/^_/, "")}-${day}.${format}"`,
    },
  });
}

/** People get labels and names. Programs get what the API's JSON holds: keys, ids and UTC. */
export type Audience = "people" | "programs";

/**
 * `id` and then the fields with these keys, or without any, all that the person may view on some row. Last comes
 * `version`, by which an import tells what has changed since, unless a program has named the columns that it expects.
 */
function columnsOf(
  resource: Resource,
  fields: readonly Field[],
  keys: readonly string[] | undefined,
  audience: Audience,
): Column[] | Refusal {
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const unknown = keys?.find((key) => !byKey.has(key))?.slice(0, 100);
  if (unknown !== undefined) {
    return refusal("malformed", `There is no column “${unknown}”.${suggest(unknown, [...byKey.keys()])}`, "columns");
  }
  const wanted =
    keys ??
    fields
      .filter((field) => isWorthAColumn(resource, field) && !(field.isInternal && audience === "people"))
      .map(({ key }) => key);
  // An added field keeps its header, though a built-in one that came later has the same label.
  const common = fields.filter(({ key }) => fieldOf(resource, key));
  const rivalsOf = (field: Field): Option[] =>
    [field, ...common.filter(({ key, added }) => !field.added || added || !key.startsWith("_"))].map(
      ({ key, label }) => ({
        value: key,
        label,
      }),
    );
  const hasVersion = isImportable(resource) && (audience === "people" || !keys);
  // Fields that came after the first release stand last, so that no column moves for a program that counts them.
  const isNew = (key: string): number => Number(!keys && audience === "programs" && key.startsWith("_"));
  return [...new Set(["id", ...wanted, ...(hasVersion ? ["version"] : [])])]
    .sort((a, b) => isNew(a) - isNew(b))
    .flatMap((key) => byKey.get(key) ?? [])
    .map((field) =>
      audience === "programs" || field.key === "id"
        ? { header: field.key, field: { ...field, options: undefined } }
        : { header: nameAmong(rivalsOf(field), field.key), field },
    );
}

function isWorthAColumn(resource: Resource, { key }: Field): boolean {
  return key !== "version" && !(key === "key" && resource.key === "audit");
}

interface Column {
  header: string;
  field: Field;
}

/** What a writer of any format is given. A page is read only when the one before it has been taken. */
export interface Sheet {
  name: string;
  columns: Column[];
  timeZone: string;
  pages: AsyncIterable<Cell[][]>;
}

/**
 * Every match as cells, a page at a time. Between pages it holds no connection, so a slow download blocks nobody. As
 * one can last for hours, each page is read with the access that the person has by then.
 */
export async function* readPages(
  { db, access }: Actor,
  matches: Matches,
  fields: readonly Field[],
  audience: Audience,
): AsyncGenerator<Cell[][]> {
  const { timeZone } = access.policy.settings;
  const limit = Math.min(
    MAX_LIMIT,
    Math.ceil(VALUES_PER_PAGE / Math.max(matches.resource.fields.length, fields.length)),
  );
  let cursor: string | undefined;
  do {
    const actor = await actAs(db, access.identity);
    if (access.person && !actor.access.person) throw new Error("The person exporting has lost their access.");
    const { policy } = actor.access;
    const resource = asDescribedIn(policy, matches.resource);
    const now = ({ key, project }: Field): Field | undefined =>
      project ? policy.projectFields?.get(resource.key)?.byKey.get(key) : fieldOf(resource, key);
    if (!policy.resources.has(resource.key) || fields.some((field) => now(field)?.type !== field.type)) {
      throw new Error("The fields being exported have changed.");
    }
    // A page of rare matches can take a scan of the whole table, and a download that has begun cannot be refused.
    const page = await withLongTimeout(() => listMatches(actor, { ...matches, resource }, { cursor, limit }));
    if (!page.ok) throw new Error(page.message);
    const references = await titlesOf(actor, audience === "people" ? fields : [], page.items, referenceTo);
    yield mapPaced(page.items, (row) =>
      fields.map((field) => {
        const date = audience === "people" && wholeDayOf(resource, field, row[field.key], timeZone);
        return date ? { date } : cellOf(field, row[field.key], references);
      }),
    );
    cursor = page.next ?? undefined;
  } while (cursor);
}

/** A key is used only if it could not be taken for another row's id or e-mail. */
function referenceTo(resource: Resource, row: Row): string {
  const { id, key, email } = row;
  const own = key && /^[\w-]+$/.test(key) && !isId(key.toLowerCase()) ? key : id;
  return referenceText(titleOf(resource, row), resource.key === "people" && typeof email === "string" ? email : own);
}
