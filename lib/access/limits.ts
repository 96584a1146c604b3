import { compile } from "@/lib/model/conditions/check";
import type { FieldOperand, Test } from "@/lib/model/conditions/condition";
import { type Clock, evaluate, type Subject } from "@/lib/model/conditions/evaluate";
import { fieldsRead, operandsOf } from "@/lib/model/conditions/operands";
import { type Field, fieldOf, type Limit, type Resource } from "@/lib/model/resources/resource";
import { ALWAYS, exact, type Use } from "@/lib/model/resources/usage";
import type { Value, Values } from "@/lib/model/resources/value";
import type { Policy } from "./policy";

/** A limit with its fields looked up. */
export interface ReadyLimit {
  definition: Limit;
  resource: Resource;
  per: Field[];
  sum?: Field;
  during: Field[];
  when: Test;
  /** The field that holds the maximum, unless that is a number. */
  max?: FieldOperand;
  /** The keys of the row's own fields that it reads. */
  reads: string[];
  /** The fields that it reads on the rows that `per` names. A change of one can break it too. */
  above: FieldOperand[];
}

const known = new WeakMap<Policy, ReadyLimit[]>();

export function limitsOf(policy: Policy): ReadyLimit[] {
  const limits =
    known.get(policy) ??
    [...policy.resources.values()].flatMap((resource) =>
      resource.external ? [] : (resource.limits ?? []).map((limit) => readyLimit(policy, resource, limit)),
    );
  known.set(policy, limits);
  return limits;
}

function readyLimit({ resources }: Policy, resource: Resource, definition: Limit): ReadyLimit {
  const scope = { resource, resources };
  const fields = (keys: readonly string[] = []): Field[] => keys.flatMap((key) => fieldOf(resource, key) ?? []);
  const [per, during, [sum]] = [fields(definition.per), fields(definition.during), fields([definition.sum ?? ""])];
  const when = compile(definition.when, scope, true);
  const ref = typeof definition.max === "number" ? undefined : definition.max.ref;
  const [max] = operandsOf(ref ? compile({ [ref]: { empty: false } }, scope) : true, "row");
  return {
    definition,
    resource,
    per,
    sum,
    during,
    when,
    max,
    reads: [...[...per, ...during, ...(sum ? [sum] : [])].map(({ key }) => key), ...fieldsRead(when)],
    above: [...operandsOf(when, "row"), ...(max ? [max] : [])].filter(
      ({ through }) => through && per.includes(through),
    ),
  };
}

/** What a row takes of a limit, if it counts. */
export function useOf(limit: ReadyLimit, row: Subject, clock: Clock): Use[] {
  const { per, sum, during, when } = limit;
  const { values } = row;
  const isPlaced = during.length === 0 || per.every(({ key }) => values[key] !== null);
  if (!isPlaced || !evaluate(when, row, clock)) return [];
  const period = during.map(({ key }) => values[key] ?? null);
  return useFrom(limit, period, sum ? Number(values[sum.key]) : 1);
}

const DAY = 86_400_000;

/** A period that ends on a date includes that day. One with an empty end does not count. */
export function useFrom({ during }: ReadyLimit, period: readonly Value[], amount: number | string): Use[] {
  if (during.length === 0) return [{ ...ALWAYS, amount: exact(amount) }];
  const [start = NaN, last = NaN] = period.map((moment) => Date.parse(String(moment)));
  const end = last + (during[1]?.type === "date" ? DAY : 0);
  return start < end ? [{ start, end, amount: exact(amount) }] : [];
}

/** The maximum of a group, given the rows that its `per` names. An empty one counts as 0. */
export function maxOf({ definition, max }: ReadyLimit, related: Record<string, Values | undefined>): bigint {
  if (typeof definition.max === "number") return exact(definition.max);
  return exact(Number(max?.through && related[max.through.key]?.[max.field.key]) || 0);
}
