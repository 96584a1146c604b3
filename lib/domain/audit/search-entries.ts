import { and, or, type SQL, sql } from "drizzle-orm";
import { NIL } from "uuid";
import type { Access } from "@/lib/access/access";
import { whereShown } from "@/lib/access/as-seen";
import { mayEver } from "@/lib/access/decide";
import { predicate } from "@/lib/access/predicate";
import type { Refusal } from "@/lib/model/problems/refusal";
import { fieldOf, type Field, type Resource } from "@/lib/model/resources/resource";
import { finds, searchable } from "@/lib/model/resources/searchable";
import type { Actor } from "@/lib/rows/actor";
import { asText, type Column, isAmong } from "@/lib/rows/condition-sql";
import { accessFilter, maskedColumn, predicateToSql } from "@/lib/rows/filter";
import { readWords, type Search } from "@/lib/rows/list-search";
import { hasWord } from "@/lib/rows/search-values";
import { type Alias, aliasOf, at, columnOf, fromDeletedRows, fromRows, idColumn } from "@/lib/rows/tables";
import { AGENTS, JOINING } from "./entry";
import { fieldDeletions, roleLives, type RoleLife } from "./past-definitions";
import { editsOfProjectFields } from "./search-project-fields";

/** By the key of their resource. */
type FoundRows = ReadonlyMap<string, Found>;

/** Every word must stand in a name that the entry shows this person: of who acted, its project, its row or a field. */
export async function searchEntries(actor: Actor, audit: Alias, q?: string): Promise<Search | Refusal> {
  const words = readWords(q);
  if ("ok" in words) return words;
  if (words.length === 0) return {};
  const tests: (SQL | undefined)[] = [];
  const [roles, deletions] = await Promise.all([roleLives(actor), fieldDeletions(actor)]);
  for (const word of words)
    tests.push(or(await entriesWith(actor, audit, word, roles), editsOfField(actor.access, audit, word, deletions)));
  return { where: and(...tests) };
}

async function entriesWith(actor: Actor, audit: Alias, word: string, roles: readonly RoleLife[]): Promise<SQL> {
  const { access } = actor;
  const logged = loggedResources(access);
  const titled = logged.filter(({ key }) => !JOINING.includes(key));
  const joining = logged.filter(({ key }) => JOINING.includes(key));
  const byTitle = (alias: Alias): SQL => hasWord(shownTitle(access, alias), word);
  const stored = await findInEach(actor, titled, "stored", byTitle);
  const named = roles.filter(({ names }) => names.some((name) => finds(word, name)));
  const byJoined = (alias: Alias): SQL | undefined => joinsFound(access, alias, stored, named);
  const others = await Promise.all([
    findInEach(actor, titled, "deleted", byTitle),
    findInEach(actor, joining, "stored", byJoined),
    findInEach(actor, joining, "deleted", byJoined),
  ]);

  const agents = [...AGENTS].filter(([, name]) => finds(word, name)).map(([via]) => via);
  const kinds = logged.filter(({ singular }) => finds(word, singular)).map(({ key }) => key);
  const hasNoPerson = whereSeen(access, audit, "actor", () => sql`${at(audit, "actor")} is null`);
  const byAgent = whereSeen(access, audit, "via", (via) => isAnyOf(via, agents));
  const found = or(
    whereSeen(access, audit, "actor", (id) => stored.get("people")?.(audit, id)),
    byAgent && and(hasNoPerson, byAgent),
    whereSeen(access, audit, "project", (id) => stored.get("projects")?.(audit, id)),
    whereSeen(access, audit, "resource", (resource) => isAnyOf(resource, kinds)),
    isAboutFound(access, audit, [stored, ...others]),
  );
  return found ?? sql`false`;
}

/** The edits of a field whose label has a word that starts so, where `maskChanges` shows that field. */
function editsOfField(
  access: Access,
  audit: Alias,
  word: string,
  deletions: ReadonlyMap<string, string>,
): SQL | undefined {
  const isNamed = ({ label }: Field): boolean => ` ${searchable(label)}`.includes(` ${searchable(word)}`);
  const edits = loggedResources(access).flatMap((resource) => [
    ...editsOfProjectFields(access, audit, resource, isNamed),
    ...resource.fields.filter(isNamed).map(({ key }) => {
      const test = predicate(access, resource, "view", key);
      if (test === false) return undefined;
      // Before that entry, the key was another field's.
      const since = deletions.get(`${resource.key}.${key}`) ?? NIL;
      return sql`(${at(audit, "resource")} = ${resource.key} and ${at(audit, "id")} > ${since}::text::uuid
        and ${at(audit, "changes")} -> ${key}::text is not null
        and ${predicateToSql(access, audit, { kind: "about", resource, test })})`;
    }),
  ]);
  const found = or(...edits);
  const isEdit = whereSeen(access, audit, "action", (action) => sql`${action.sql} not in ('create', 'delete')`);
  const isShown = whereSeen(access, audit, "resource", () => whereSeen(access, audit, "changes", () => found));
  return isShown && and(isEdit, isShown);
}

/** The resources whose entries this person might see. */
export function loggedResources(access: Access): Resource[] {
  return [...access.policy.resources.values()].filter(
    (resource) => resource.key !== "audit" && !resource.external && mayEver(access, resource, "view"),
  );
}

async function findInEach(actor: Actor, resources: Resource[], among: Among, test: RowTest): Promise<FoundRows> {
  const found = resources.map(async (each) => [each.key, await findRowsWhere(actor, each, among, test)] as const);
  return new Map(await Promise.all(found));
}

/** The twin of `titleOf`: where the title is empty or hidden, the key stands in. */
function shownTitle(access: Access, alias: Alias): SQL {
  const title = fieldOf(alias.resource, alias.resource.title ?? "");
  return title ? sql`coalesce(${asText(maskedColumn(access, alias, title))}, ${at(alias, "key")})` : at(alias, "key");
}

function joinsFound(access: Access, alias: Alias, stored: FoundRows, roles: readonly RoleLife[]): SQL | undefined {
  // A role takes these rows with it, so each was last stored during the life of the role that it names.
  const stamp = at(alias, "updated_at");
  const isOneOfRoles = (role: Column): SQL | undefined =>
    or(
      ...roles.map(
        ({ key, from, until }) =>
          sql`(${role.sql} = ${key} and ${stamp} between ${from}::timestamptz and ${until}::timestamptz)`,
      ),
    );
  return or(
    whereSeen(access, alias, "person", (id) => stored.get("people")?.(alias, id)),
    ...["_group", "group", "subgroup"].map((key) =>
      whereSeen(access, alias, key, (id) => stored.get("_groups")?.(alias, id)),
    ),
    whereSeen(access, alias, "role", isOneOfRoles),
    isAboutFound(access, alias, [stored]),
  );
}

/** An entry or a share names its row only where it shows both `resource` and `row`. */
function isAboutFound(access: Access, alias: Alias, found: readonly FoundRows[]): SQL | undefined {
  const isAmongFound = (resource: Column, id: Column): (SQL | undefined)[] =>
    found
      .flatMap((rows) => [...rows])
      .map(([key, isFound]) => {
        const isRow = isFound(alias, id);
        return isRow && and(sql`${resource.sql} = ${key}`, isRow);
      });
  return whereSeen(access, alias, "resource", (resource) =>
    whereSeen(access, alias, "row", (id) => or(...isAmongFound(resource, id))),
  );
}

/** A test of a field that fails where the field is hidden. The mask stands beside the value, so indexes serve. */
function whereSeen(
  access: Access,
  alias: Alias,
  key: string,
  test: (column: Column) => SQL | undefined,
): SQL | undefined {
  const field = fieldOf(alias.resource, key);
  const passes = field && !field.added ? test(columnOf(alias, field, access.clock)) : undefined;
  return field && passes && and(passes, predicateToSql(access, alias, whereShown(access, alias.resource, field)));
}

function isAnyOf(column: Column, values: readonly string[]): SQL | undefined {
  return values.length > 0 ? isAmong(column, values) : undefined;
}

/** With more matches than this, the plain order soon meets a page of their entries. */
const MAX_LISTED = 5000;

type Among = "stored" | "deleted";
type RowTest = (alias: Alias) => SQL | undefined;

/** Whether a column of `outer` holds the id of a row that was found. Nothing if none was. */
type Found = (outer: Alias, id: Column) => SQL | undefined;

/**
 * The rows that this person may view and that pass the test, among those stored or those deleted. Their ids are read
 * first, because PostgreSQL looks a list up in the log's indexes, but tries a subquery on every entry.
 */
async function findRowsWhere({ db, access }: Actor, resource: Resource, among: Among, test: RowTest): Promise<Found> {
  const matching = (alias: Alias, which: (id: Column) => SQL): SQL => {
    const from =
      among === "stored" ? sql`${fromRows(alias)} and ${which(idColumn(alias))}` : fromDeletedRows(alias, which);
    return sql`select ${idColumn(alias).sql} ${from} and ${accessFilter(access, alias)} and ${test(alias) ?? sql`false`}`;
  };
  const rows = await db.execute<{ id: string }>(
    sql`${matching(aliasOf(resource), () => sql`true`)} limit ${MAX_LISTED + 1}`,
  );
  const ids = rows.map(({ id }) => id);
  return (outer, id) => {
    if (ids.length <= MAX_LISTED) return ids.length > 0 ? isAmong(id, ids) : undefined;
    return sql`exists (${matching(aliasOf(resource, outer), (own) => sql`${own.sql} = ${id.sql}`)})`;
  };
}
