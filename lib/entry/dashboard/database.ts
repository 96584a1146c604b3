import "server-only";
import { connect, type Database } from "@/db/client";
import { config } from "@/lib/platform/config";

// Next.js loads a module once for each kind of route, and again on each change in development. They share one pool.
const shared = globalThis as { stagedoorDatabase?: Database };

/** The server's pool. */
export function database(): Database {
  const { databaseUrl, queryTimeout } = config();
  if (!databaseUrl) throw new Error("The server has no database. Start it with `stagedoor start`.");
  return (shared.stagedoorDatabase ??= connect(databaseUrl, { timeLimit: queryTimeout }).db);
}
