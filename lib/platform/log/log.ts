import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";
import type { Writable } from "node:stream";
import { type Logger, pino } from "pino";

/** The request that is being answered. */
export interface Exchange {
  id: string;
  /** As it was asked for, with whatever secrets it holds. */
  url: string;
  response: ServerResponse;
}

export const exchanges = new AsyncLocalStorage<Exchange>();

const GATHER_MS = 100;
const MAX_UNREAD = 4 * 1024 * 1024;

/** Writes JSON lines, gathered for a moment so that a request costs no system call. */
export function openLog(level: string, output: Writable = process.stderr): Logger {
  let gathered = "";
  function flush(): void {
    // A reader that has stalled loses lines, rather than filling the server's memory.
    if (gathered && output.writableLength < MAX_UNREAD) output.write(gathered);
    gathered = "";
  }
  function write(line: string): void {
    if (!gathered) setTimeout(flush, GATHER_MS).unref();
    gathered += line;
  }
  process.on("exit", flush);
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    { write },
  );
}
