import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { executePrepared, statementOf } from "@/db/prepared";
import { stamps } from "@/db/schema";
import { type Access, type Identity, prepareAccess } from "@/lib/access/access";
import { type Holdings, NO_HOLDINGS } from "@/lib/access/holdings";
import { keyOf } from "@/lib/access/key-scope";
import { resourceOf } from "@/lib/access/policy";
import { accessWhileViewing } from "@/lib/access/viewing";
import { clockAt } from "@/lib/conditions/evaluate";
import { describeResources } from "@/lib/resources/describe";
import { visitorAddress } from "@/lib/rate-limit/visitor-address";
import { loadPerson, type Raw } from "./load";
import { loadHoldings } from "./load-holdings";
import { loadPolicy } from "./load-policy";
import { Recent } from "./recent";
import { aliasOf, lastSignIn } from "./tables";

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
  access: Access;
  /** The next moment at which one of the person's assignments or shares starts or ends. */
  staleAt: string | undefined;
}

/** A steady stream of changes must not keep a request waiting for ever. */
const MAX_REREADS = 5;

const prepared = new Recent<Prepared>(1000);
const anyPerson = aliasOf(resourceOf({ resources: describeResources([], []) }, "people"));

// Through an API key that is revoked or has expired, nobody acts.
const BASIS = statementOf(sql`
  select stamps.policy as policy_stamp, stamps.access as access_stamp, t.*, ${lastSignIn(anyPerson)}
  from stamps left join people t on t.id = ${sql.placeholder("id")} and (${sql.placeholder("key")}::uuid is null or exists (
    select from api_keys where api_keys.id = ${sql.placeholder("key")}
      and (expires_at is null or expires_at > ${sql.placeholder("now")}::text::timestamptz)))`);

/**
 * Prepares someone's access as it stands now. One query always reads the person and the stamps, so a change holds
 * from the next request on every server. The rest is read again only when one of those has changed.
 */
export async function actAs(db: Database, identity: Identity, moment = new Date()): Promise<Actor> {
  if (identity.kind !== "person" || !identity.viewingAs)
    return { db, access: await accessOf(db, identity, moment, MAX_REREADS) };
  const own = (id: string): Promise<Access> => accessOf(db, { kind: "person", id }, moment, MAX_REREADS);
  const [viewer, viewed] = await Promise.all([own(identity.id), own(identity.viewingAs.id)]);
  return { db, access: accessWhileViewing(identity, { viewer, viewed }) };
}

/** A visitor who sent a request with these headers. */
export async function actAsVisitor(db: Database, headers: Pick<Headers, "get">): Promise<Actor> {
  return { ...(await actAs(db, { kind: "visitor" })), address: visitorAddress(headers) };
}

async function accessOf(db: Database, identity: Identity, moment: Date, rereads: number): Promise<Access> {
  const id = identity.kind === "person" ? identity.id : null;
  const [raw = {}] = await executePrepared<Raw>(db, BASIS, {
    id,
    key: keyOf(identity)?.id ?? null,
    now: moment.toISOString(),
  });
  const policy = await loadPolicy(db, String(raw.policy_stamp));
  const clock = clockAt(moment, policy.settings.timeZone);

  const [key, basis] = [JSON.stringify(identity), JSON.stringify(raw)];
  const known = prepared.get(key);
  if (known?.basis === basis && isFresh(known, clock.now)) return { ...known.access, clock };

  const person = raw.id ? await loadPerson({ db, access: { policy, clock } }, String(raw.id)) : null;
  const holdsThings = person?.active || identity.kind === "visitor";
  const holdings = holdsThings ? await loadHoldings(db, policy, id, clock.now) : NO_HOLDINGS;
  // What was read across a change is half old and half new, and may be access that nobody ever had.
  const [latest] = await db.select().from(stamps);
  const isTorn = latest?.policy !== raw.policy_stamp || latest?.access !== raw.access_stamp;
  if (isTorn && rereads > 0) return accessOf(db, identity, moment, rereads - 1);

  const access = prepareAccess({ policy, identity, person, holdings, clock });
  prepared.set(key, { basis, access, staleAt: nextChange(holdings, clock.now) });
  return access;
}

function isFresh({ access, staleAt }: Prepared, now: string): boolean {
  return access.clock.now <= now && (staleAt === undefined || now < staleAt);
}

function nextChange({ assignments, shares }: Holdings, now: string): string | undefined {
  return [...assignments.flatMap(({ from, until }) => [from, until]), ...shares.map(({ until }) => until)]
    .filter((moment): moment is string => moment !== null && moment > now)
    .sort()[0];
}
