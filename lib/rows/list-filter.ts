import { type SQL, sql } from "drizzle-orm";
import type { Access } from "@/lib/access/access";
import { may } from "@/lib/access/decide";
import { withoutKey } from "@/lib/access/key-scope";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { check } from "@/lib/conditions/check";
import type { Comparison, Test } from "@/lib/conditions/condition";
import { all, leaves, mapLeaves } from "@/lib/conditions/logic";
import { bind, fieldsRead, operandsOf } from "@/lib/conditions/operands";
import { asText, containsText, isAmong } from "@/lib/conditions/to-sql";
import { type Field, fieldOf, isId, isText, textsOf, type Values } from "@/lib/resources/resource";
import { isStorable } from "@/lib/resources/value-schema";
import type { Actor } from "./actor";
import { accessFilter, maskedColumn, maskedTestToSql, refersTo } from "./filter";
import { findRows } from "./get";
import { loadByIds } from "./load";
import { type Refusal, refusal } from "./refusal";
import { type Alias, aliasOf, fromRows } from "./tables";

const MAX_SEARCH = 200;
/** Each word is sought in each field, and a query holds only so many parameters. */
const MAX_WORDS = 20;
const NO_ROW = "00000000-0000-0000-0000-000000000000";

export async function filterToSql(actor: Actor, alias: Alias, filter: unknown = {}): Promise<SQL | Refusal> {
  const { access } = actor;
  const resource = visiblePart(access, alias.resource);
  const resources = new Map([["people", visiblePart(access, resourceOf(access.policy, "people"))]]);
  const { test, problem } = check(filter, { resource, resources, isFilter: true });
  if (problem) return refusal("malformed", problem.message, "filter");

  const self = operandsOf(test, "actor").length > 0 ? await ownVisibleValues(actor) : null;
  const resolved = await resolveNames(actor, bind(test, "actor", self));
  const archived =
    resource.key === "projects" && !fieldsRead(test).includes("archived") && fieldOf(resource, "archived");
  const unarchived: Test = archived
    ? {
        kind: "comparison",
        operator: "ne",
        left: { from: "row", field: archived },
        right: { from: "value", value: true },
      }
    : true;
  return maskedTestToSql(access, alias, all([resolved, unarchived]));
}

/** Every word must stand in a visible text of the row. A row with no text of its own is found by what it refers to. */
export function searchToSql(access: Access, alias: Alias, q = ""): SQL | Refusal {
  if (q.length > MAX_SEARCH || !isStorable(q))
    return refusal("malformed", `Search for up to ${MAX_SEARCH} ordinary characters.`, "q");
  const words = [...new Set(q.split(/\s+/).filter(Boolean))];
  if (words.length > MAX_WORDS) return refusal("malformed", `Search for up to ${MAX_WORDS} words.`, "q");
  const fields = visiblePart(access, alias.resource).fields.filter((field) => field.key !== "id");
  const found = words.map((word) => {
    const places = fields.flatMap((field) => searchField(access, alias, field, word) ?? []);
    return sql`(${sql.join([sql`false`, ...places], sql` or `)})`;
  });
  return sql.join([sql`true`, ...found], sql` and `);
}

function searchField(access: Access, alias: Alias, field: Field, word: string): SQL | undefined {
  const column = maskedColumn(access, alias, field);
  if (isText(field)) return containsText(asText(column), word);
  if (field.type === "choice") {
    const options = (field.options ?? []).filter(({ label }) => label.toLowerCase().includes(word.toLowerCase()));
    return options.length > 0
      ? isAmong(
          column,
          options.map(({ value }) => value),
        )
      : undefined;
  }
  if (field.type !== "reference" || alias.resource.title || field.key === "createdBy") return undefined;
  const target = aliasOf(resourceOf(access.policy, field.to ?? ""), alias);
  const title = fieldOf(target.resource, target.resource.title ?? "");
  if (!title) return undefined;
  return sql`exists (select ${fromRows(target)} and ${refersTo(column, target)} and ${accessFilter(access, target)}
    and ${containsText(maskedColumn(access, target, title).sql, word)})`;
}

/** A filter on `actor` must not be a way to read what is hidden on one's own row. */
async function ownVisibleValues(actor: Actor): Promise<Values | null> {
  const { access } = actor;
  const [self] = await loadByIds(actor, resourceOf(access.policy, "people"), textsOf(access.person?.id));
  if (!self) return null;
  return Object.fromEntries(
    Object.entries(self.values).filter(([key]) => key === "id" || may(access, "view", self, key)),
  );
}

/** Keys and e-mails become ids. One that is missing or hidden matches nothing. */
async function resolveNames(actor: Actor, test: Test): Promise<Test> {
  const targetOf = ({ left, right }: Comparison): string | undefined =>
    left.from === "row" && right.from === "value" ? left.field.to : undefined;
  const namesIn = ({ right }: Comparison): string[] => textsOf(right.from === "value" ? right.value : null);

  const ids = new Map<string, string>();
  for (const target of new Set(leaves(test).flatMap((comparison) => targetOf(comparison) ?? []))) {
    const names = leaves(test).flatMap((comparison) => (targetOf(comparison) === target ? namesIn(comparison) : []));
    const rows = await findRows(
      { ...actor, access: withoutKey(actor.access) },
      resourceOf(actor.access.policy, target),
      names.filter((name) => !isId(name)),
    );
    for (const [name, row] of rows) ids.set(`${target} ${name}`, row.id);
  }
  return mapLeaves(test, (comparison): Test => {
    const target = targetOf(comparison);
    const found = namesIn(comparison).map((name) => (isId(name) ? name : (ids.get(`${target} ${name}`) ?? NO_ROW)));
    if (!target || found.length === 0) return comparison;
    return {
      ...comparison,
      right: { from: "value", value: comparison.operator === "in" ? found : (found[0] ?? null) },
    };
  });
}
