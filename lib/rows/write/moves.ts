import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { audit, shares } from "@/db/schema";
import type { Value } from "@/lib/model/resources/value";
import { isOneOf } from "../condition-sql";
import { type Batch, changes, type Effect, kept, type Run } from "./draft";

// Shares and audit entries belong to the project of the row that they are about, so they follow its moves.

/** Where each moved row now is, by its id. */
type Moves = Map<string, Value | undefined>;

export async function moveShares(run: Run): Promise<void> {
  const { db, resource, action } = run;
  if (action !== "edit") return;
  await follow(db, shares, movesIn(kept(run).map(({ before, after }) => ({ resource, before, after }))));
}

/** After the batch's own entries are added, so that those from before a move follow too. So do those of its shares. */
export async function moveHistory({ db, effects }: Batch): Promise<void> {
  const moves = movesIn(effects);
  if (moves.size === 0) return;
  const shared = await db.select().from(shares).where(isOneOf(shares.row, moves.keys()));
  for (const { id, project } of shared) moves.set(id, project);
  await follow(db, audit, moves);
}

function movesIn(effects: readonly Pick<Effect, "resource" | "before" | "after">[]): Moves {
  const moves: Moves = new Map();
  for (const effect of effects) {
    const { resource, before, after } = effect;
    if (resource.belongs === "project" && before && after && changes(effect, "project"))
      moves.set(after.id, after.values.project);
  }
  return moves;
}

async function follow(db: Database, table: typeof shares | typeof audit, moves: Moves): Promise<void> {
  if (moves.size === 0) return;
  const rows = JSON.stringify([...moves].map(([id, project]) => ({ id, project })));
  await db
    .update(table)
    .set({ project: sql`moved.project` })
    .from(sql`json_to_recordset(${rows}::text::json) moved (id uuid, project uuid)`)
    .where(sql`${table.row} = moved.id`);
}
