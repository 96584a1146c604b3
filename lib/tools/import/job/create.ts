import { v7 as uuid } from "uuid";
import { importJobs } from "@/db/schema";
import { withLongTimeout } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import { mapPaced } from "@/lib/base/pace";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { excerpt } from "../cells/reading";
import { matchColumns, type Target, targetsOf } from "../match-columns";
import { withProjectColumns } from "../project-columns";
import { readTables, type Tables } from "../read-tables";
import { columnName, isSpacer, type Table, textOf } from "../table";
import type { Destination } from "./destination";
import type { Outline, Sheet } from "./job";
import { makeRoom, nextExpiry, NO_TURN, takeTurn } from "./keep";

const NO_ROOM = "The imports that wait here take up 1 GB, which is the limit. Finish or discard one, or try tomorrow.";

const SAMPLES = 3;
const SEARCHED_ROWS = 200;
const SAMPLE_LENGTH = 80;
/** The columns of every sheet go to the page. */
const MAX_OUTLINED_COLUMNS = 5000;

const TOO_MANY_SHEETS = "This workbook has more than 5,000 columns in all. Save the sheet that you need on its own.";

export type Created = { ok: true; id: string } | Refusal;

/** Keeps a file for its owner, if it can be read as a table. */
export function createJob(actor: Actor, destination: Destination, upload: Upload): Promise<Created> {
  const { person, resource, project } = destination;
  const create = async (tx: Actor["db"]): Promise<Created> => {
    if (!(await takeTurn(tx))) return refusal("throttled", NO_TURN);
    const outline = await outlineOf(actor, destination, upload);
    if ("ok" in outline) return outline;
    if (!(await makeRoom(tx, person, upload.content.length))) return refusal("throttled", NO_ROOM);

    const id = uuid();
    await tx.insert(importJobs).values({
      id,
      person,
      resource: resource.key,
      project: project?.id,
      fileName: upload.fileName && excerpt(upload.fileName),
      file: upload.content,
      outline,
      state: "uploaded",
      createdAt: new Date().toISOString(),
      expiresAt: nextExpiry(),
    });
    return { ok: true, id };
  };
  return withLongTimeout(() => transact(actor.db, create, ({ ok }) => ok));
}

/** What the page needs of a file, if it can be read as a table. */
async function outlineOf(actor: Actor, { resource, project }: Destination, upload: Upload): Promise<Outline | Refusal> {
  const read = await readUpload(upload, targetsOf(actor.access, resource));
  if (!read.ok) return read;
  const { tables, likeliest } = read;
  if (tables.every(({ rows }) => rows.length === 0)) {
    return refusal("malformed", "This has only one row. A table needs a row of headers, and rows below it.");
  }
  if (tables.reduce((sum, { headers }) => sum + headers.length, 0) > MAX_OUTLINED_COLUMNS) {
    return refusal("malformed", TOO_MANY_SHEETS);
  }
  const headers = tables.flatMap((table) => table.headers);
  const targets = targetsOf(actor.access, project ? resource : await withProjectColumns(actor, resource, headers));
  const sheets = await mapPaced(tables, (table) => sheetOf(table, targets));
  return { sheets, likeliest, encoding: upload.encoding };
}

function sheetOf(table: Table, targets: readonly Target[]): Sheet {
  const rows = table.rows.slice(0, SEARCHED_ROWS);
  const columns = table.headers.map((_, column) => {
    const texts = rows.map(({ cells }) => excerpt(textOf(cells[column]).trim(), SAMPLE_LENGTH)).filter(Boolean);
    return {
      name: excerpt(columnName(table, column), SAMPLE_LENGTH),
      samples: [...new Set(texts)].slice(0, SAMPLES),
      isSpacer: isSpacer(table, column),
    };
  });
  const { name, headerLine } = table;
  return {
    name: excerpt(name, SAMPLE_LENGTH),
    headerLine,
    rows: table.rows.length,
    columns,
    matches: matchColumns(targets, table),
  };
}

export interface Upload {
  content: Buffer;
  /** Null for cells that were pasted, which a browser sends as UTF-8. */
  fileName: string | null;
  encoding?: string;
}

export function readUpload({ content, fileName, encoding }: Upload, targets: Target[]): Promise<Tables | Refusal> {
  return readTables(fileName === null ? content.toString("utf8") : content, { targets, encoding });
}
