import "server-only";
import { setTimeout as sleep } from "node:timers/promises";
import { isUnavailable } from "@/db/query-error";
import { endSession } from "@/lib/accounts/session/sessions";
import { database } from "../database";
import { currentSessionId } from "./session-cookie";

const RETRY_MS = 1000;

const awaitingDatabase = new Set<string>();

/** Someone must be able to leave a shared computer during an outage, so the session is then ended once that is over. */
export async function endCurrentSession(): Promise<void> {
  const id = await currentSessionId();
  if (!id || awaitingDatabase.has(id) || (await tryToEnd(id))) return;
  awaitingDatabase.add(id);
  void keepTrying(id)
    .catch(console.error)
    .finally(() => awaitingDatabase.delete(id));
}

async function keepTrying(id: string): Promise<void> {
  do await sleep(RETRY_MS, undefined, { ref: false });
  while (!(await tryToEnd(id)));
}

async function tryToEnd(id: string): Promise<boolean> {
  try {
    await endSession(database(), id);
    return true;
  } catch (error) {
    if (isUnavailable(error)) return false;
    throw error;
  }
}
