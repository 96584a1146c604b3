import { and, type SQL, sql } from "drizzle-orm";
import { all } from "@/lib/model/conditions/logic";
import type { Actor } from "./actor";
import type { Position } from "./list-cursor";
import type { Order } from "./list-order";
import { type Leg, type Criteria, readLeg, type Scanned } from "./list-plans";
import { type Alias, at } from "./tables";

/** The rows after the cursor. */
export function scanForward(actor: Actor, criteria: Criteria, order: Order, count: number): Promise<Scanned[]> {
  const { stretches, isDescending, start } = order;
  const legs = stretches.slice(start?.value === null ? -1 : 0).map((stretch) => ({ ...stretch, isDescending }));
  return scan(actor, criteria, legs, count, start && ((leg) => beyond(criteria.alias, leg, start)));
}

/** The cursor's own row, and those before it, nearest first. */
export function scanBack(actor: Actor, criteria: Criteria, order: Order, count: number): Promise<Scanned[]> {
  const { stretches, isDescending, start } = order;
  const passed = stretches.slice(0, start?.value === null ? undefined : 1);
  const legs = passed.map((stretch) => ({ ...stretch, isDescending: !isDescending })).reverse();
  return scan(actor, criteria, legs, count, start && ((leg) => beyond(criteria.alias, leg, start, "=")));
}

async function scan(
  actor: Actor,
  criteria: Criteria,
  legs: readonly Leg[],
  count: number,
  startOf?: (leg: Leg) => SQL,
): Promise<Scanned[]> {
  const rows: Scanned[] = [];
  for (const leg of legs) {
    const where = and(criteria.where, leg.where, leg === legs[0] ? startOf?.(leg) : undefined);
    const inLeg = { ...criteria, test: all([criteria.test, leg.shown]), where };
    rows.push(...(await readLeg(actor, inLeg, leg, count - rows.length)));
    if (rows.length === count) break;
  }
  return rows;
}

function beyond(alias: Alias, { key, isDescending }: Leg, { value, id }: Position, orAt: "=" | "" = ""): SQL {
  const sign = sql.raw((isDescending ? "<" : ">") + orAt);
  if (!key) return sql`${at(alias, "id")} ${sign} ${id}::text::uuid`;
  return sql`(${key.sql}, ${at(alias, "id")}) ${sign} (${value}::text::${sql.raw(key.type)}, ${id}::text::uuid)`;
}
