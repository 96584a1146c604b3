import type { Database } from "@/db/client";
import { transactionOf } from "@/db/transaction";
import { type Access, type Identity, prepareAccess } from "@/lib/access/access";
import { changesAfter, NO_HOLDINGS } from "@/lib/access/holdings";
import { accessWhileViewing } from "@/lib/access/viewing";
import { clockAt } from "@/lib/model/conditions/evaluate";
import { visitorAddress } from "@/lib/platform/rate-limit/visitor-address";
import { loadAccessSources, loadBasis } from "./load-access";
import { Recent } from "./recent";
import type { Reader } from "./select";

/** Whoever is acting, with the database that they act on. Every read and write starts from one. */
export interface Actor {
  db: Database;
  access: Access;
  /** Where a visitor's request came from, against which their writes are counted. */
  address?: string;
}

interface Prepared {
  /** The stamps and the person's row that it was made from. */
  basis: string;
  /** Whose stamps those are: the person's, and those of the roles that they hold. */
  holders: string[];
  access: Access;
  /** The next moment at which one of the person's assignments, groups or shares starts or ends. */
  staleAt: string | undefined;
}

const prepared = new Recent<Prepared>(1000);
const origins = new WeakMap<Access["memo"], Prepared>();

/**
 * Prepares someone's access as it stands now. One query always reads the person and the stamps, so a change holds
 * from the next request on every server. The rest is read again only when one of those has changed.
 */
export async function actAs(db: Database, identity: Identity, moment = new Date()): Promise<Actor> {
  if (identity.kind !== "person" || !identity.viewingAs) return { db, access: await accessOf(db, identity, moment) };
  const own = (id: string): Promise<Access> => accessOf(db, { kind: "person", id }, moment);
  const [viewer, viewed] = await Promise.all([own(identity.id), own(identity.viewingAs.id)]);
  return { db, access: accessWhileViewing(identity, { viewer, viewed }) };
}

/** Sees every row and field, and can write nothing. The caller answers for what of that it shows. */
export function readerOfAll({ db, access: { policy, clock } }: Reader): Actor {
  const identity = { kind: "operator", isReadOnly: true } as const;
  return { db, access: prepareAccess({ policy, clock, identity, person: null, holdings: NO_HOLDINGS }) };
}

/** A visitor who sent a request with these headers. */
export async function actAsVisitor(db: Database, headers: Pick<Headers, "get">): Promise<Actor> {
  return { ...(await actAs(db, { kind: "visitor" })), address: visitorAddress(headers) };
}

/** Whether no other write has changed this access since it was prepared. One's own transaction may have. */
export async function isUnchanged({ db, access }: Actor): Promise<boolean> {
  const [origin, moment] = [origins.get(access.memo), new Date()];
  if (!origin || !isFresh(origin, moment.toISOString())) return false;
  return origin.basis === JSON.stringify(await loadBasis(db, access.identity, origin.holders, moment));
}

async function accessOf(db: Database, identity: Identity, moment: Date): Promise<Access> {
  const key = JSON.stringify(identity);
  // A write replaces the stamps only as it ends, and may never commit.
  const isShared = !transactionOf(db)?.hasChangedAccess;
  const known = isShared ? prepared.get(key) : undefined;
  const latest = await loadBasis(db, identity, known?.holders ?? [], moment);
  if (known?.basis === JSON.stringify(latest) && isFresh(known, moment.toISOString()))
    return { ...known.access, clock: clockAt(moment, known.access.policy.settings.timeZone) };

  const { basis, holders, ...sources } = await loadAccessSources(db, identity, moment, latest.policy_stamp);
  const access = prepareAccess(sources);
  const made = {
    basis: JSON.stringify(basis),
    holders,
    access,
    staleAt: changesAfter(access.holdings, access.clock.now)[0],
  };
  origins.set(access.memo, made);
  if (isShared) prepared.set(key, made);
  return access;
}

function isFresh({ access, staleAt }: Prepared, now: string): boolean {
  return access.clock.now <= now && (staleAt === undefined || now < staleAt);
}
