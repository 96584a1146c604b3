import { type SQL, sql } from "drizzle-orm";
import { NIL } from "uuid";
import { folded } from "@/db/schema/expressions";
import type { Access } from "@/lib/access/access";
import { asSeen } from "@/lib/access/as-seen";
import { may } from "@/lib/access/decide";
import { withoutKey } from "@/lib/access/key-scope";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Predicate } from "@/lib/access/predicate";
import { check } from "@/lib/model/conditions/check";
import type { Comparison, Test } from "@/lib/model/conditions/condition";
import { all, isBranch } from "@/lib/model/conditions/logic";
import {
  bind,
  comparisonsIn,
  fieldsRead,
  mapComparisons,
  operandsOf,
  readsRowAlone,
} from "@/lib/model/conditions/operands";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, fieldOf, isText, type Resource } from "@/lib/model/resources/resource";
import { isId, textsOf, type Values } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { asText, type Column, comparisonToSql, logicToSql } from "./condition-sql";
import { maskedColumn } from "./filter";
import { findRows } from "./get";
import { INDEXED_LENGTH } from "./search-values";
import { loadByIds } from "./load";
import { aliasOf } from "./tables";

/** With more `contains` than this that no index serves, putting each row's texts in lower case for each is too slow. */
const MAX_FOLDINGS = 4;

export async function readFilter(
  actor: Actor,
  whole: Resource,
  filter?: unknown,
): Promise<{ ok: true; test: Predicate; where?: SQL } | Refusal> {
  if (filter === undefined && whole.key !== "projects") return { ok: true, test: true };
  const { access } = actor;
  const resource = visiblePart(access, whole);
  const checked = await checkFilter(actor, resource, filter);
  if (!checked.ok) return checked;
  const { test } = checked;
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
  const parts = partsOf(all([test, unarchived]));
  const scanned = parts.filter(
    (part) => readsRowAlone(part) && comparisonsIn(part).some(isTextSearch) && !isIndexed(part),
  );
  const slow = scanned.flatMap(comparisonsIn).filter(isTextSearch).length > MAX_FOLDINGS ? scanned : [];
  const rest = asSeen(access, whole, all(parts.filter((part) => !slow.includes(part))));
  return { ok: true, test: rest, where: slow.length > 0 ? foldedOnce(access, whole, all(slow)) : undefined };
}

/** The tests that must all hold. */
function partsOf(test: Test): Test[] {
  return typeof test === "object" && test.kind === "all" ? test.parts.flatMap(partsOf) : [test];
}

function isTextSearch({ operator, left }: Comparison): boolean {
  return operator === "contains" && left.from === "row" && isText(left.field);
}

/** Whether indexes can find the rows that pass. */
function isIndexed(test: Test): boolean {
  if (typeof test === "boolean" || test.kind === "not") return false;
  if (isBranch(test)) return test.parts.every(isIndexed);
  if (test.kind !== "comparison") return false;
  const { left, right } = test;
  const isLong = right.from === "value" && String(right.value).length >= INDEXED_LENGTH;
  return left.from === "row" && left.field.indexed === true && (isLong || !isTextSearch(test));
}

/** A test as SQL that masks each field, and puts it in lower case, once for a row. `offset 0` keeps it at once. */
function foldedOnce(access: Access, resource: Resource, test: Test): SQL {
  const ready = new Map<Field, Column>();
  const selected: SQL[] = [];
  const select = (value: SQL): SQL => {
    const name = sql.raw(`c${selected.length}`);
    selected.push(sql`${value} as ${name}`);
    return sql`once.${name}`;
  };
  for (const field of new Set(operandsOf(test, "row").map((operand) => operand.field))) {
    const column = maskedColumn(access, aliasOf(resource), field);
    ready.set(field, {
      ...column,
      sql: select(column.sql),
      folded: isText(field) ? select(sql`${folded(asText(column))} collate "C"`) : undefined,
    });
  }
  const holds = logicToSql(test, (each) =>
    comparisonToSql(each as Comparison, ({ field }) => ready.get(field) as Column, access.clock),
  );
  return sql`(select ${holds} from (select ${sql.join(selected, sql`, `)} offset 0) once)`;
}

/** A filter from outside as a test that is ready to run. `resource` has only the fields that it may name. */
export async function checkFilter(
  actor: Actor,
  resource: Resource,
  filter: unknown = {},
  isFlat = false,
): Promise<{ ok: true; test: Test } | Refusal> {
  const { access } = actor;
  const get = (key: string): Resource | undefined => {
    const other = access.policy.resources.get(key);
    return other && visiblePart(access, other);
  };
  const { test, problem } = check(filter, { resource, resources: { get }, isFilter: true, isFlat });
  if (problem) return refusal("malformed", problem.message, "filter");
  const self = operandsOf(test, "actor").length > 0 ? await ownVisibleValues(actor) : null;
  return { ok: true, test: await resolveNames(actor, bind(test, "actor", self)) };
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
  for (const target of new Set(comparisonsIn(test).flatMap((comparison) => targetOf(comparison) ?? []))) {
    const names = comparisonsIn(test).flatMap((comparison) =>
      targetOf(comparison) === target ? namesIn(comparison) : [],
    );
    const rows = await findRows(
      { ...actor, access: withoutKey(actor.access) },
      resourceOf(actor.access.policy, target),
      names.filter((name) => !isId(name)),
    );
    for (const [name, row] of rows) ids.set(`${target} ${name}`, row.id);
  }
  return mapComparisons(test, (comparison): Test => {
    const target = targetOf(comparison);
    const found = namesIn(comparison).map((name) => (isId(name) ? name : (ids.get(`${target} ${name}`) ?? NIL)));
    if (!target || found.length === 0) return comparison;
    return {
      ...comparison,
      right: { from: "value", value: comparison.operator === "in" ? found : (found[0] ?? null) },
    };
  });
}
