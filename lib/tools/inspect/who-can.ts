import { type SQL, sql } from "drizzle-orm";
import { type Access, prepareAccess } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import type { AccessQuery } from "@/lib/access/explain/finding";
import { hasEnded, NO_HOLDINGS } from "@/lib/access/holdings";
import { EVERYONE, resourceOf, SIGNED_IN, withIncluded } from "@/lib/access/policy";
import { concerns, unitsNamed, unitsOf } from "@/lib/access/role-grants";
import type { StoredRow } from "@/lib/access/stored-row";
import { compile } from "@/lib/model/conditions/check";
import type { Test } from "@/lib/model/conditions/condition";
import { any } from "@/lib/model/conditions/logic";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isAmong } from "@/lib/rows/condition-sql";
import { fromHeld, held } from "@/lib/rows/holdings";
import { type ListQuery, listStored, type Page } from "@/lib/rows/list";
import { loadByIds, type Reader } from "@/lib/rows/load";
import { type Alias, aliasOf, at, fromRows, idColumn } from "@/lib/rows/tables";
import { loadAccesses } from "@/lib/tools/impact/situation";
import { actorComparisons, holdsForActor, outcomesOf } from "./actor-tests";
import type { Stop } from "./delegation";
import { isInspectable } from "./is-inspectable";
import { accessesAround, loadSurroundings, type Surroundings } from "./surroundings";

const MAX_ASKED = 2000;

export interface WhoCanQuery extends Pick<ListQuery, "cursor" | "limit" | "lookBack"> {
  /** A further limit on the people, such as a search. */
  narrow?: (person: Alias) => SQL;
  /** Leaves out those who have the permission, but whose write it would refuse. */
  stop?: Stop;
}

export interface Whom extends Page<Allowed> {
  /** How many `stop` left out. Null if there were too many to ask it about, so that it left out none. */
  stopped: number | null;
}

interface Allowed {
  /** Unmasked. */
  person: StoredRow;
  /** Their access as far as it bears on the row. */
  access: Access;
}

/**
 * One page, by name, of the people who may do this. The caller must have checked `inspect`.
 *
 * SQL sorts the candidates into kinds that no decision on this row can tell apart, and the decision is made for one
 * person of each kind. So there is no second reading of the rules, and the queries are as few for any number of people.
 */
export async function whoCan(reader: Reader, deed: AccessQuery, query: WhoCanQuery = {}): Promise<Whom | Refusal> {
  if (!isInspectable(deed.row.resource)) return refusal("malformed", `${deed.row.resource.label} cannot be inspected.`);
  const { db } = reader;
  const { policy, clock } = reader.access;
  const people = resourceOf(policy, "people");
  const around = await loadSurroundings(reader, deed.row);
  const kinds = kindsOfCandidates(reader, deed, around);

  const found = await db.execute<{ kind: string; id: string }>(
    sql`select kind, min(id::text collate "C") as id from (${kinds}) kinds group by kind`,
  );
  const examples = await loadByIds(
    reader,
    people,
    found.map(({ id }) => id),
  );
  const accesses = await accessesAround(reader, around, examples);
  const yes = new Set(accesses.filter((each) => may(each, deed.action, deed.row, deed.field)).map(idOfPerson));
  const allowedKinds = found.filter(({ id }) => yes.has(id)).map(({ kind }) => kind);

  // `inspect` reveals these people even where the caller may not view them.
  const access = prepareAccess({ policy, clock, identity: { kind: "operator" }, person: null, holdings: NO_HOLDINGS });
  const { narrow = () => sql`true`, stop, ...paging } = query;
  const permitted = sql`select id from (${kinds}) kinds where ${isAmong({ sql: sql`kind`, type: "text" }, allowedKinds)}`;
  const stopped = stop ? await stoppedAmong(reader, permitted, stop) : [];
  const page = await listStored({ db, access }, people, { ...paging, sort: "name" }, (person) => {
    return sql`${at(person, "id")} in (${permitted}) and not ${isAmong(idColumn(person), stopped ?? [])} and ${narrow(person)}`;
  });
  if (!page.ok) return page;
  const theirs = await accessesAround(reader, around, page.items);
  return {
    ...page,
    stopped: stopped && stopped.length,
    items: page.items.flatMap((person, index) => (theirs[index] ? { person, access: theirs[index] } : [])),
  };
}

/** Delegation reads all that a person holds, so each of those who have the permission is asked. */
async function stoppedAmong(reader: Reader, permitted: SQL, stop: Stop): Promise<string[] | null> {
  const ids = (await reader.db.execute<{ id: string }>(sql`${permitted} limit ${MAX_ASKED + 1}`)).map(({ id }) => id);
  if (ids.length > MAX_ASKED) return null;
  const accessOf = await loadAccesses(reader, ids);
  return ids.filter((id) => stop(accessOf(id)));
}

function idOfPerson({ person }: Access): unknown {
  return person?.id;
}

/** Selects the `id` and `kind` of each active person whom an assignment, a share or a standing role might allow. */
function kindsOfCandidates({ access: { policy, clock } }: Reader, deed: AccessQuery, around: Surroundings): SQL {
  const person = aliasOf(resourceOf(policy, "people"));
  const id = at(person, "id");
  const holding = sql`${fromHeld(clock.now)} and ${around.bears}`;
  const place = sql`case when ${around.applies} then coalesce(${held.project}::text, '') else 'elsewhere' end`;

  const named = [...around.shares.flatMap((share) => share.person ?? []), ...around.rows.map((row) => row.id)];
  const isNamed = isAmong(idColumn(person), named);
  const tests = around.rows.flatMap((row) =>
    actorComparisons(policy, row.resource).map((comparison) => holdsForActor(comparison, person, clock, row)),
  );
  const kind = sql`concat_ws(' ', theirs.roles, case when ${isNamed} then ${id} end, ${outcomesOf(tests)})`;
  const standing = standingTest({ policy, clock }, deed, around);
  const isCandidate =
    standing === true
      ? sql`true`
      : sql`${id} in (select person ${holding}
          union select ${id} ${fromRows(person)} and (${isNamed} or ${holdsForActor(standing, person, clock, deed.row)}))`;
  return sql`select ${id}, ${kind} as kind
    from people ${sql.raw(person.name)} left join (
      select person, string_agg(distinct role || '@' || ${place}, ' ') as roles ${holding} group by person
    ) theirs on theirs.person = ${id}
    where ${at(person, "active")} and ${isCandidate}`;
}

/** Holds for everyone whom `everyone` or `signed-in` allows, and perhaps for more. */
function standingTest(
  { policy, clock }: Reader["access"],
  { action, row, field }: AccessQuery,
  around: Surroundings,
): Test {
  const { resource } = row;
  const question = { resource, action };
  const standing = withIncluded(policy, [EVERYONE, SIGNED_IN]);
  const isShared = around.shares.some(
    (share) => !hasEnded(share, clock.now) && standing.some(({ key }) => key === share.role),
  );
  // Some rights on shares need no entry.
  if (isShared || resource.key === "shares") return true;
  const unit = unitsOf(question).find((each) => each === field);
  return any(
    standing
      .flatMap((role) => role.allow ?? [])
      .filter((entry) => concerns(entry, question) && (!unit || unitsNamed(question, entry).includes(unit)))
      .map((entry) => compile(entry.when, { resource, resources: policy.resources })),
  );
}
