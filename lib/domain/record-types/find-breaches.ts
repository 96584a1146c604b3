import type { Access } from "@/lib/access/access";
import { seesEveryRow } from "@/lib/access/as-seen";
import { limitsOf, maxOf, useOf, type ReadyLimit } from "@/lib/access/limits";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { fieldExists } from "@/lib/access/predicate";
import type { StoredRow } from "@/lib/access/stored-row";
import { compile } from "@/lib/model/conditions/check";
import { evaluate } from "@/lib/model/conditions/evaluate";
import { operandsOf } from "@/lib/model/conditions/operands";
import type { Path } from "@/lib/model/problems/problem";
import { comparable } from "@/lib/model/resources/comparable";
import { patternMismatch } from "@/lib/model/resources/pattern";
import { fieldOf, type Field, type Limit, type Resource } from "@/lib/model/resources/resource";
import { breaks, fieldsOfRule } from "@/lib/model/resources/rules";
import { overlap, periodsOver, type Use } from "@/lib/model/resources/usage";
import { isEmpty, textsOf } from "@/lib/model/resources/value";
import { valueSchema } from "@/lib/model/resources/value-schema";
import { listOf, nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadByIds } from "@/lib/rows/load";
import { isAlike, limitsIn } from "./draft";
import { concern, type Concerned, noRows, pagesOf } from "./stored-rows";
import { limitInWords } from "./type-words";

/** Stored rows that do not meet something that a type newly demands. They stay readable and editable. */
export interface Breach extends Concerned {
  kind: "rule" | "required" | "bounds" | "unique" | "limit";
  /** The part of the type that makes the demand. */
  path: Path;
  /** The demand, as a sentence. */
  message: string;
}

interface Demand extends Omit<Breach, keyof Concerned> {
  fields: string[];
  /** A demand on several rows sees each of them once before any is judged. */
  tally?: (rows: readonly StoredRow[]) => Promise<void> | void;
  /** Naming a row would tell of another row's field that the person may not see. */
  isUnnamed?: boolean;
  isBroken: (row: StoredRow) => boolean;
}

/** The actor is the one after the change, and `before` is the resource as it was. */
export async function findBreaches(actor: Actor, before: Resource, after: Resource): Promise<Breach[]> {
  const { access } = actor;
  const demands = [
    ...ofFields(access, before, after),
    ...ofRules(access, before, after),
    ...ofBans(before, after),
    ...ofLimits(actor, before, after),
  ];
  if (after.external || demands.length === 0) return [];
  for await (const rows of demands.some(({ tally }) => tally) ? pagesOf(actor, after) : []) {
    for (const { tally } of demands) await tally?.(rows);
  }
  const found = demands.map((demand) => ({ demand, concerned: noRows() }));
  for await (const rows of pagesOf(actor, after)) {
    for (const { demand, concerned } of found) {
      for (const row of rows.filter(demand.isBroken)) {
        if (demand.isUnnamed) concerned.count++;
        else concern(concerned, access, row, demand.fields);
      }
    }
  }
  return found.flatMap(({ demand: { kind, path, message }, concerned }) =>
    concerned.count > 0 ? [{ kind, path, message, ...concerned }] : [],
  );
}

function ofFields({ policy, clock }: Access, before: Resource, after: Resource): Demand[] {
  return after.fields.flatMap((field) => {
    const [old, { key, label }] = [fieldOf(before, field.key), field];
    const shared = { path: field.added ? ["fields", key] : ["scope"], fields: [key] };
    const demands: Demand[] = [];
    if (field.required && (!old?.required || !isAlike(old.roles, field.roles))) {
      const exists = fieldExists(policy, after, field);
      const isBroken = (row: StoredRow): boolean => isEmpty(row.values[key]) && evaluate(exists, row, clock);
      demands.push({ ...shared, kind: "required", message: `The field ${label} is required.`, isBroken });
    }
    if (old && field.pattern !== undefined && old.pattern !== field.pattern) {
      const isBroken = (row: StoredRow): boolean => patternMismatch(field, row.values[key]) !== undefined;
      demands.push({ ...shared, kind: "bounds", message: `The field ${label} must match its pattern.`, isBroken });
    }
    if (old && !field.total && !isAlike(boundsOf(old), boundsOf(field))) {
      const isBroken = (row: StoredRow): boolean => !valueSchema(field).safeParse(row.values[key]).success;
      demands.push({ ...shared, kind: "bounds", message: `The field ${label} must be within its limits.`, isBroken });
    }
    return demands;
  });
}

function ofRules({ policy, clock }: Access, before: Resource, after: Resource): Demand[] {
  const scope = { resource: after, resources: policy.resources };
  const own = policy.types.find(({ key }) => key === after.key)?.rules ?? [];
  return own.flatMap((rule, index): Demand[] => {
    if (before.rules.some((old) => isAlike([old.when, old.require], [rule.when, rule.require]))) return [];
    const checked = { ...rule, when: compile(rule.when, scope), require: compile(rule.require, scope) };
    // A rule about whoever writes says nothing of a row at rest.
    if ([checked.when, checked.require].some((test) => operandsOf(test, "actor").length > 0)) return [];
    const isBroken = (row: StoredRow): boolean => breaks(checked, row, clock);
    return [{ kind: "rule", path: ["rules", index], message: rule.message, fields: fieldsOfRule(checked), isBroken }];
  });
}

function ofBans(before: Resource, after: Resource): Demand[] {
  return after.unique.flatMap((keys, index): Demand[] => {
    if (before.unique.some((old) => isAlike(old, keys))) return [];
    const fields = keys.flatMap((key) => fieldOf(after, key) ?? []);
    const sizes = new Map<string, number>();
    const sizeOf = (row: StoredRow): number => sizes.get(groupOf(fields, row)) ?? 0;
    return [
      {
        kind: "unique",
        path: ["unique", index],
        fields: keys,
        message: `No two may have the same ${listOf(fields.map(({ label }) => nounOf(label)))}.`,
        tally: (rows) => rows.forEach((row) => sizes.set(groupOf(fields, row), sizeOf(row) + 1)),
        isBroken: (row) => sizeOf(row) > 1 && !keys.some((key) => isEmpty(row.values[key])),
      },
    ];
  });
}

function ofLimits(actor: Actor, before: Resource, after: Resource): Demand[] {
  const { access } = actor;
  const { policy, clock } = access;
  const type = policy.types.find(({ key }) => key === after.key);
  const demanded = ({ message, field, ...demand }: Limit): unknown => demand;
  const ready = limitsOf(policy).filter(({ resource }) => resource.key === after.key);

  return (type ? limitsIn(type) : []).flatMap(({ limit: definition, path }, index): Demand[] => {
    const limit = ready[index];
    if (!limit || before.limits?.some((old) => isAlike(demanded(old), demanded(definition)))) return [];
    const groups = new Map<string, { uses: Use[]; max: bigint; over?: Omit<Use, "amount">[] }>();
    const through = limit.max?.through;

    async function tally(rows: readonly StoredRow[], limit: ReadyLimit): Promise<void> {
      const holderOf = (row: StoredRow): string[] => textsOf(through && row.values[through.key]);
      const found = through ? await loadByIds(actor, resourceOf(policy, through.to ?? ""), rows.flatMap(holderOf)) : [];
      const holders = new Map(found.map(({ id, values }) => [id, values]));
      for (const row of rows) {
        const related = through ? { [through.key]: holders.get(holderOf(row)[0] ?? "") } : {};
        const group = groups.get(groupOf(limit.per, row)) ?? { uses: [], max: maxOf(limit, related) };
        group.uses.push(...useOf(limit, row, clock));
        groups.set(groupOf(limit.per, row), group);
      }
    }
    const isBroken = (row: StoredRow): boolean => {
      const group = groups.get(groupOf(limit.per, row));
      const over = group ? (group.over ??= periodsOver(group)) : [];
      return useOf(limit, row, clock).some((use) => use.amount > 0n && over.some((period) => overlap(use, period)));
    };
    const known = [...policy.resources.values()].map((each) => visiblePart(access, each));
    return [
      {
        kind: "limit",
        path,
        fields: limit.reads,
        message: limitInWords(after, definition, known),
        isUnnamed: limit.above.some(
          ({ through, field }) => !seesEveryRow(access, resourceOf(policy, through?.to ?? ""), [field.key]),
        ),
        tally: (rows) => tally(rows, limit),
        isBroken,
      },
    ];
  });
}

function groupOf(fields: readonly Field[], row: StoredRow): string {
  return JSON.stringify(fields.map((field) => comparable(field, row.values[field.key])));
}

function boundsOf({ type, min, max, minLength, maxLength, decimals }: Field): unknown {
  return [type, min, max, minLength, maxLength, decimals];
}
