import { v7 as uuid } from "uuid";
import { importJobs } from "@/db/schema";
import { patiently } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import type { Actor } from "@/lib/rows/actor";
import { type Refusal, refusal } from "@/lib/rows/refusal";
import { excerpt } from "../cells/reading";
import { mapPaced } from "../pace";
import { targetsOf } from "../targets";
import type { Destination } from "./destination";
import type { Outline } from "./job";
import { makeRoom, nextExpiry } from "./keep";
import { NO_TURN, takeTurn } from "./lock";
import { sheetOf } from "./outline";
import { readUpload, type Upload } from "./read-upload";

/** The columns of every sheet go to the page. */
const MAX_OUTLINED_COLUMNS = 5000;

const TOO_MANY_SHEETS = "This workbook has more than 5,000 columns in all. Save the sheet that you need on its own.";
const NO_ROOM = "The imports that wait here take up 1 GB, which is the limit. Finish or discard one, or try tomorrow.";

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
  return patiently(() => transact(actor.db, create, ({ ok }) => ok));
}

async function outlineOf({ access }: Actor, { resource }: Destination, upload: Upload): Promise<Outline | Refusal> {
  const targets = targetsOf(access, resource);
  const read = await readUpload(upload, targets);
  if (!read.ok) return read;
  const { tables, likeliest } = read;
  if (tables.every(({ rows }) => rows.length === 0)) {
    return refusal("malformed", "This has only one row. A table needs a row of headers, and rows below it.");
  }
  if (tables.reduce((sum, { headers }) => sum + headers.length, 0) > MAX_OUTLINED_COLUMNS) {
    return refusal("malformed", TOO_MANY_SHEETS);
  }
  return { sheets: await mapPaced(tables, (table) => sheetOf(table, targets)), likeliest, encoding: upload.encoding };
}
