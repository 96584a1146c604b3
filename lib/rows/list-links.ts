import { sql } from "drizzle-orm";
import type { Policy } from "@/lib/access/policy";
import type { Link, Predicate } from "@/lib/access/predicate";
import { all, any, alternatives, isBranch } from "@/lib/model/conditions/logic";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "./actor";
import { predicateToSql } from "./filter";
import { entriesFor } from "./link-indexes/read";
import { linkKey } from "./link-sql";
import { MAX_SORTED, type Criteria } from "./list-plans";
import { aliasOf, at, columnOf, fromRows } from "./tables";

const RECHECK_MILLISECONDS = 60_000;
/** Each part takes a query of its own. */
const MAX_PARTS = 6;

/** The answer only chooses between two ways to the same rows, so an old one does no harm. */
const counted = new WeakMap<Link, { isFew: boolean; until: number }>();

/**
 * Finds the rows that pass by a `can` or a `some` apart from the others, and from the far end of the link. PostgreSQL
 * itself would read every row of the type, since it cannot tell how few pass.
 */
export async function followingLinks(actor: Actor, criteria: Criteria, isSorted: boolean): Promise<Criteria> {
  if (criteria.candidates) return criteria;
  const { policy } = actor.access;
  const { alias, isNarrowed } = criteria;
  const tests = split(policy, alias.resource, criteria.test);
  const parts = await Promise.all(
    (tests.length > MAX_PARTS ? [criteria.test] : tests).map(async (test) => {
      const entries = isNarrowed || isSorted ? undefined : entriesFor(policy, alias.resource, test);
      return entries ? { ...criteria, test, entries } : startingFromLink(actor, { ...criteria, test });
    }),
  );
  const [only] = parts;
  return only && parts.length === 1 ? only : { ...criteria, parts };
}

const splits = new WeakMap<object, Predicate[]>();

/** Tests of which a row passes one exactly when it passes this one. The same test gives the same objects, for caches. */
function split(policy: Policy, listed: Resource, test: Predicate): Predicate[] {
  if (typeof test === "boolean" || !hasLink(test)) return [test];
  const parts = splits.get(test) ?? splitAnew(policy, listed, test).filter((part) => part !== false);
  splits.set(test, parts);
  return parts.length > 1 ? parts : [test];
}

function splitAnew(policy: Policy, listed: Resource, test: Exclude<Predicate, boolean>): Predicate[] {
  if (test.kind === "any") {
    const [linked, others] = partition(alternatives(test), hasLink);
    return [...linked.flatMap((part) => split(policy, listed, part)), any(others)];
  }
  if (test.kind === "all") {
    const first = test.parts.find((part) => split(policy, listed, part).length > 1) ?? true;
    return split(policy, listed, first).map((part) => all(test.parts.map((each) => (each === first ? part : each))));
  }
  if (test.kind !== "some" || test.onward) return [test];
  // One shared post must not keep a list from the index that has the comments of all the person's projects.
  const through = (inner: Predicate): Predicate => inner !== false && { ...test, test: inner };
  const [indexed, others] = partition(alternatives(test.test), (inner) =>
    Boolean(entriesFor(policy, listed, through(inner))),
  );
  return [...indexed, any(others)].map(through);
}

function hasLink(test: Predicate): boolean {
  if (typeof test === "boolean" || test.kind === "not") return false;
  return isBranch(test) ? test.parts.some(hasLink) : test.kind === "some";
}

function partition(tests: Predicate[], isFirst: (test: Predicate) => boolean): [Predicate[], Predicate[]] {
  return [tests.filter(isFirst), tests.filter((test) => !isFirst(test))];
}

/** Where the rows must all pass one link, and that leads to few rows, they are found from those. */
async function startingFromLink({ db, access }: Actor, criteria: Criteria): Promise<Criteria> {
  const { alias, test } = criteria;
  const link = linkIn(test);
  const reference = link && (link.field.via ? fieldOf(link.resource, link.field.via) : link.field);
  if (!link || reference?.type !== "reference") return criteria;

  const other = aliasOf(link.resource, alias);
  const [own, theirs] = link.field.via
    ? [at(alias, "id"), sql`(${columnOf(other, reference, access.clock).sql})::uuid`]
    : [linkKey(columnOf(alias, reference, access.clock)), at(other, "id")];
  const passing = sql`${fromRows(other)} and ${predicateToSql(access, other, link.test)}`;
  let known = counted.get(link);
  if (!known || known.until < Date.now()) {
    const beyond = await db.execute(sql`select ${passing} offset ${MAX_SORTED} limit 1`);
    counted.set(link, (known = { isFew: beyond.length === 0, until: Date.now() + RECHECK_MILLISECONDS }));
  }
  if (!known.isFew) return criteria;
  return { ...criteria, candidates: sql`${own} = any(array(select ${theirs} ${passing}))`, implied: link };
}

function linkIn(test: Predicate): Link | undefined {
  if (typeof test === "boolean") return undefined;
  if (test.kind === "all") return test.parts.map(linkIn).find(Boolean);
  return test.kind === "some" && !test.onward ? test : undefined;
}
