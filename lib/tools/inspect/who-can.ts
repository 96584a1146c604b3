import { type SQL, sql } from "drizzle-orm";
import { held } from "@/db/schema";
import { inGroup } from "@/db/schema/held";
import { type Access, personId } from "@/lib/access/access";
import { accessRulesOf } from "@/lib/access/built-in";
import { may } from "@/lib/access/decide";
import type { AccessQuery } from "@/lib/access/explain/finding";
import { hasEnded } from "@/lib/access/holdings";
import { isInspectable } from "@/lib/access/inspecting";
import { assignmentFieldsRead } from "@/lib/access/own-assignment";
import { EVERYONE, resourceOf, SIGNED_IN, withIncluded } from "@/lib/access/policy";
import { concerns, unitsNamed, unitsOf } from "@/lib/access/role-grants";
import type { StoredRow } from "@/lib/access/stored-row";
import { compile } from "@/lib/model/conditions/check";
import type { Test } from "@/lib/model/conditions/condition";
import { any, leaves } from "@/lib/model/conditions/logic";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isId, textsOf } from "@/lib/model/resources/value";
import { readerOfAll } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { idArray } from "@/lib/rows/filter";
import { fromHeld, isHeldAt, membersOf } from "@/lib/rows/holdings";
import { type ListQuery, listStored, type Page } from "@/lib/rows/list";
import { loadByIds } from "@/lib/rows/load";
import type { Reader } from "@/lib/rows/select";
import { type Alias, aliasOf, at, fromRows, idColumn, literal } from "@/lib/rows/tables";
import type { DelegationCheck } from "@/lib/rows/write/draft";
import { loadAccesses } from "@/lib/tools/impact/state";
import { actorTests, holdsForActor, readsAssignment } from "./actor-tests";
import { accessesOnRow, loadRowContext, type RowAccessContext } from "./row-context";

const MAX_ASKED = 2000;

export interface WhoCanOptions extends Pick<ListQuery, "cursor" | "limit" | "lookBack"> {
  /** A further limit on the people, such as a search. */
  narrow?: (person: Alias) => SQL;
  /** Leaves out those who have the permission, but whose write it would refuse. */
  delegation?: DelegationCheck;
}

export interface AllowedPeople extends Page<Allowed> {
  /** How many more have the permission, but are stopped by delegation. Null if there were too many to ask. */
  stopped: number | null;
}

interface Allowed {
  /** The person's row, unmasked. */
  person: StoredRow;
  /** Their access as far as it bears on the row. */
  access: Access;
}

/**
 * Lists one page, by name, of the people who may do this. The caller must have checked `inspect`.
 *
 * SQL sorts the candidates into classes that no decision on this row can tell apart, and the decision is made for one
 * person of each class. So there is no second reading of the rules, and the queries are as few for any number of people.
 */
export async function whoCan(
  reader: Reader,
  query: AccessQuery,
  options: WhoCanOptions = {},
): Promise<AllowedPeople | Refusal> {
  const { policy } = reader.access;
  if (!isInspectable(policy, query.row.resource))
    return refusal("malformed", `${query.row.resource.label} cannot be inspected.`);
  const { db } = reader;
  const people = resourceOf(policy, "people");
  const context = await loadRowContext(reader, query.row);
  const classes = classesOfCandidates(reader, query, context);

  const found = await db.execute<{ class: string; id: string }>(
    sql`select class, min(id::text collate "C") as id from (${classes}) classes group by class`,
  );
  const exampleIds = found.map(({ id }) => id);
  const accesses = await accessesOnRow(reader, context, await loadByIds(reader, people, exampleIds));
  const yes = new Set(accesses.filter((each) => may(each, query.action, query.row, query.field)).map(personId));
  const allowedClasses = found.filter(({ id }) => yes.has(id)).map((example) => example.class);

  const { narrow = () => sql`true`, delegation, ...paging } = options;
  const permitted = sql`select id from (${classes}) classes where ${isAmong({ sql: sql`class`, type: "text" }, allowedClasses)}`;
  const asked = delegation ? await db.execute<{ id: string }>(sql`${permitted} limit ${MAX_ASKED + 1}`) : [];
  const askedIds = asked.map(({ id }) => id);
  const stopped = asked.length > MAX_ASKED ? null : delegation ? await stoppedAmong(reader, askedIds, delegation) : [];
  // `inspect` reveals these people even where the caller may not view them.
  const page = await listStored(readerOfAll(reader), people, { ...paging, sort: "name" }, (person) => {
    return sql`${at(person, "id")} in (${permitted}) and not ${isAmong(idColumn(person), stopped ?? [])} and ${narrow(person)}`;
  });
  if (!page.ok) return page;
  const theirs = await accessesOnRow(reader, context, page.items);
  return {
    ...page,
    stopped: stopped && stopped.length,
    items: page.items.flatMap((person, index) => (theirs[index] ? { person, access: theirs[index] } : [])),
  };
}

/** Finds whom delegation stops. It reads all that a person holds, so each of those who have the permission is asked. */
export async function stoppedAmong(reader: Reader, people: string[], delegation: DelegationCheck): Promise<string[]> {
  const accessOf = await loadAccesses(reader, people);
  return people.filter((id) => delegation(accessOf(id)));
}

/** Selects the `id` and `class` of each active person whom an assignment, a share, `everyone` or `signed-in` might allow. */
function classesOfCandidates(reader: Reader, query: AccessQuery, context: RowAccessContext): SQL {
  const { policy, clock } = reader.access;
  const person = aliasOf(resourceOf(policy, "people"));
  const id = at(person, "id");
  const holding = sql`${fromHeld(clock.now)} and ${context.isRelevant}`;
  const place = sql`case when ${context.applies} then coalesce(${held.project}::text, '') else 'elsewhere' end`;
  const terms = assignmentFieldsRead(policy).map(
    (key) => sql` || coalesce(${held.added} ->> ${literal(key)}, '') || '/'`,
  );

  const named = [...context.shares.flatMap((share) => share.person ?? []), ...context.rows.map((row) => row.id)];
  // A manager's rights are over the group that the row is, or names, or is in.
  const managed = context.rows
    .flatMap((row) => [row.id, ...textsOf(row.values.group), ...textsOf(row.values._groups)])
    .filter(isId);
  const isNamed = sql`${id} = any(${idArray(new Set(named))} || array(${membersOf(managed)} and ${inGroup.manager}))`;
  const inShared = [...new Set(context.shares.flatMap(({ _group }) => _group ?? []))].map(
    (group) => sql`${membersOf([group])} and ${isHeldAt(clock.now, inGroup)}`,
  );
  const leavesByRow = context.rows.flatMap((row) => actorTests(policy, row.resource).map((test) => ({ row, test })));
  const tests = leavesByRow
    .filter(({ test }) => !readsAssignment(test))
    .map(({ row, test }) => holdsForActor(reader, test, person, row));
  // Where a person is compared with their own assignment, no two are known to be alike.
  const isAlone = leavesByRow.length > tests.length ? sql`theirs.roles is not null or ${isNamed}` : isNamed;
  const className = sql`concat_ws(' ', theirs.roles, case when ${isAlone} then ${id} end, ${outcomesOf([...tests, ...inShared.map((members) => sql`${id} in (${members})`)])})`;
  const unassigned = testWithoutAssignment({ policy, clock }, query, context);
  const isCandidate =
    unassigned === true
      ? sql`true`
      : sql`${id} in (select person ${holding} ${sql.join(inShared.map((members) => sql` union ${members}`))}
          union select ${id} ${fromRows(person)} and (${isNamed} or ${holdsForActor(reader, unassigned, person, query.row)}))`;
  return sql`select ${id}, ${className} as class
    from people ${sql.raw(person.name)} left join (
      select person, string_agg(distinct role || '@' || ${place} ${sql.join(terms)}, ' ') as roles ${holding} group by person
    ) theirs on theirs.person = ${id}
    where ${at(person, "active")} and ${isCandidate}`;
}

/** Builds a test that holds for all whom `everyone` or `signed-in` allows, and perhaps for more. */
function testWithoutAssignment(
  { policy, clock }: Reader["access"],
  { action, row, field }: AccessQuery,
  context: RowAccessContext,
): Test {
  const { resource } = row;
  const question = { resource, action };
  const ofAll = withIncluded(policy, [EVERYONE, SIGNED_IN]);
  const isShared = context.shares.some(
    (share) => !hasEnded(share, clock.now) && ofAll.some(({ key }) => key === share.role),
  );
  if (isShared || accessRulesOf(policy, resource).withoutEntry) return true;
  const unit = unitsOf(question).find((each) => each === field);
  return any(
    ofAll
      .flatMap((role) => role.allow ?? [])
      .filter((entry) => concerns(entry, question) && (!unit || unitsNamed(question, entry).includes(unit)))
      .map((entry) => compile(entry.when, { resource, resources: policy.resources }))
      // What `can` answers is known only once a class has been decided.
      .map((test) => leaves(test).some(({ kind }) => kind === "can") || test),
  );
}

/** Selects a text that is the same for two people exactly when each of these holds for both or for neither. */
function outcomesOf(tests: readonly SQL[]): SQL {
  if (tests.length === 0) return sql`''`;
  const outcomes = tests.map((test) => sql`(${test}) is true`);
  return sql`array[${sql.join(outcomes, sql`, `)}]::text`;
}
