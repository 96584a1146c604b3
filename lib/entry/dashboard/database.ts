import "server-only";
import { connect, type Database } from "@/db/client";
import { REGISTRY } from "@/lib/domain/registry";
import { config } from "@/lib/platform/config";
import { withRegistry } from "@/lib/rows/registry";

// Next.js loads a module once for each kind of route, and again on each change in development. They share one pool.
const shared = globalThis as { stagedoorDatabase?: Database };

/** The server's pool. */
export function database(): Database {
  const { databaseUrl, queryTimeout } = config();
  if (!databaseUrl) throw new Error("The server has no database. Start it with `stagedoor start`.");
  // Each copy of the modules hands its own registry to the shared pool.
  return withRegistry((shared.stagedoorDatabase ??= connect(databaseUrl, { timeLimit: queryTimeout }).db), REGISTRY);
}
