import { v7 as uuid } from "uuid";
import { importJobs } from "@/db/schema";
import { withLongTimeout } from "@/db/time-limit";
import { transact } from "@/db/transaction";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { excerpt } from "../cells/reading";
import type { Destination } from "./destination";
import { makeRoom, nextExpiry } from "./keep";
import { NO_TURN, takeTurn } from "./lock";
import { outlineOf } from "./outline";
import type { Upload } from "./read-upload";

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
  return withLongTimeout(() => transact(actor.db, create, ({ ok }) => ok));
}
