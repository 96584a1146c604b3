import { sql } from "drizzle-orm";
import { any } from "@/lib/model/conditions/logic";
import { whereOffered, whereReady } from "@/lib/access/effects";
import { visiblePart } from "@/lib/access/mask";
import { fieldOf, type ActionEffect, type Resource } from "@/lib/model/resources/resource";
import { isSame, type Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { predicateToSql } from "@/lib/rows/filter";
import { checkFilter } from "@/lib/rows/list-filter";
import { loadExcerpt, type Excerpt } from "@/lib/rows/listing/load-excerpt";
import { aliasOf, fromRows } from "@/lib/rows/tables";

const SHOWN = 5;

/** The rows that wait for an action of this person, for each resource that has any. */
export async function listWaiting(actor: Actor): Promise<Excerpt[]> {
  const lists = await Promise.all([...actor.access.policy.resources.values()].map((each) => waitingIn(actor, each)));
  return lists.flatMap((list) => (list?.rows.items.length ? list : []));
}

async function waitingIn(actor: Actor, resource: Resource): Promise<Excerpt | null> {
  const { access } = actor;
  const declared = resource.pages?.waiting;
  const awaited = Object.entries(resource.effects ?? {})
    .filter(([action, effect]) => (resource.pages ? action === declared?.action : isAwaited(resource, effect)))
    .filter(([action]) => whereOffered(access, resource, action) !== false);
  if (awaited.length === 0) return null;
  if (
    resource.builtIn &&
    !(await isAnyReady(
      actor,
      resource,
      awaited.map(([action]) => action),
    ))
  )
    return null;
  const conditions = awaited.map(([, { when = {} }]) => when);
  const ready = declared?.filter ?? (conditions.length > 1 ? { any: conditions } : conditions[0]);
  const offered = any(awaited.map(([action]) => whereOffered(access, resource, action)));
  // A filter reads only what the person sees, and the effect's condition may read more.
  const { ok: isReadable } = await checkFilter(actor, visiblePart(access, resource), ready);
  // What the action will fill in, such as who approved, is still empty.
  const unfilled = awaited.flatMap(([, { when = {}, set }]) => Object.keys(set).filter((key) => !(key in when)));
  return loadExcerpt(actor, resource, {
    title: `${resource.label} waiting for you`,
    limit: SHOWN,
    without: [...unfilled, ...Object.keys(declared?.filter ?? {})],
    filter: isReadable ? ready : undefined,
    narrow: (alias) => predicateToSql(access, alias, offered),
  });
}

/** Most workspaces have no open request or review, and the test of who decides one is slow to plan. */
async function isAnyReady({ db, access }: Actor, resource: Resource, actions: readonly string[]): Promise<boolean> {
  const alias = aliasOf(resource);
  const isReady = predicateToSql(access, alias, any(actions.map((action) => whereReady(access, resource, action))));
  return (await db.execute(sql`select ${fromRows(alias)} and ${isReady} limit 1`)).length > 0;
}

/**
 * A row waits for an action that moves it on from a certain state, as Approve does. It does not wait for one that is
 * nearly always possible, as Cancel is, or for one that takes it back to how it began, as Reopen does.
 */
function isAwaited(resource: Resource, { when = {}, set }: ActionEffect): boolean {
  return Object.entries(set).some(([key, value]) => {
    const test = (when[key] ?? {}) as Values;
    const isCertain = "eq" in test || "in" in test || test.empty === true;
    return isCertain && !isSame(value, fieldOf(resource, key)?.default);
  });
}
