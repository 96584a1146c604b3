import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import {
  type Field,
  fieldOf,
  isList,
  type Resource,
  textsOf,
  type Value,
  type Values,
} from "@/lib/model/resources/resource";
import { listOf, nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import { changesKind, converter, itemsOf, losesCurrency, losesTime, type Surroundings } from "./convert-value";
import { currencyOf } from "./field-types";

/** What a change of a type does to one field of its stored rows. */
export interface ValueRewrite {
  /** The field whose stored value is rewritten. */
  key: string;
  /** The field of the type that the change is about. */
  about: Field;
  /** What goes, to stand before "of 3 projects". */
  loss: string;
  /** Loads what a page of rows needs, and gives the function that rewrites one value. */
  prepare: (rows: readonly StoredRow[]) => Promise<Rewrite> | Rewrite;
}

/** `value` is undefined where it cannot be converted. */
type Rewrite = (stored: Value) => { value: Value | undefined; isLoss: boolean };

export function valueRewrites(actor: Actor, before: Resource, after: Resource): ValueRewrite[] {
  const decided = before.fields.filter((field) => field.added || (field.key === "project" && !before.builtIn));
  return decided.flatMap((from) => {
    const to = fieldOf(after, from.key);
    const privacy = from.personal && !to?.personal ? [dropPrivacy(from)] : [];
    if (!to) return [drop(from), ...privacy];
    if (changesKind(from, to)) return [convert(actor, from, to), ...privacy];
    const gone = (from.options ?? []).filter(({ value }) => !to.options?.some((option) => option.value === value));
    return gone.length > 0 ? [dropOptions(from, gone), ...privacy] : privacy;
  });
}

function drop(field: Field): ValueRewrite {
  return {
    key: field.key,
    about: field,
    loss: `the ${nounOf(field.label)}`,
    prepare: () => () => ({ value: null, isLoss: true }),
  };
}

function dropOptions(field: Field, gone: NonNullable<Field["options"]>): ValueRewrite {
  const rewrite: Rewrite = (stored) => {
    const left = textsOf(stored).filter((pick) => !gone.some(({ value }) => value === pick));
    return {
      value: isList(field) && left.length > 0 ? left : (left[0] ?? null),
      isLoss: left.length < textsOf(stored).length,
    };
  };
  const names = listOf(
    gone.map(({ label }) => `“${label}”`),
    "disjunction",
  );
  return { key: field.key, about: field, loss: `${names} as the ${nounOf(field.label)}`, prepare: () => rewrite };
}

/** Dropping these shows the field to more people than its owners chose, so it counts as a loss. */
function dropPrivacy(field: Field): ValueRewrite {
  const rewrite: Rewrite = (stored) => {
    const { [field.key]: level = "all", ...left } = stored as Values;
    return { value: Object.keys(left).length > 0 ? left : null, isLoss: level !== "all" };
  };
  return {
    key: "privacy",
    about: field,
    loss: `the choice of who sees the ${nounOf(field.label)}`,
    prepare: () => rewrite,
  };
}

function convert(actor: Actor, from: Field, to: Field): ValueRewrite {
  const dropsCurrency = losesCurrency(from, to);
  return {
    key: from.key,
    about: from,
    loss: `the ${dropsCurrency ? `currency (${currencyOf(from)}) of` : "time of day in"} the ${nounOf(from.label)}`,
    async prepare(rows) {
      const around = await surroundings(
        actor,
        from,
        to,
        rows.flatMap((row) => itemsOf(row.values[from.key] ?? [], from, to).map(String)),
      );
      const convertValue = converter(from, to, around);
      return (stored) => ({
        value: convertValue(stored),
        isLoss: dropsCurrency || losesTime(stored, from, to, around.timeZone),
      });
    },
  };
}

/** Only what the person may see of other rows is copied or followed. */
async function surroundings(actor: Actor, from: Field, to: Field, items: readonly string[]): Promise<Surroundings> {
  const { policy } = actor.access;
  const names = new Map<string, string>();
  for (const row of from.to && from.to !== to.to ? await loadByIds(actor, resourceOf(policy, from.to), items) : []) {
    const shown = mask(actor.access, row);
    const name =
      to.type === "email" ? shown?.email : to.to ? shown?.key : (shown?.[row.resource.title ?? "key"] ?? shown?.key);
    if (typeof name === "string") names.set(row.id, name);
  }
  const target = from.to === to.to ? undefined : policy.resources.get(to.to ?? "");
  const found =
    target && !target.external ? await findRows(actor, target, from.to ? names.values() : items) : undefined;
  return { timeZone: policy.settings.timeZone, nameOf: (id) => names.get(id), idOf: (name) => found?.get(name)?.id };
}
