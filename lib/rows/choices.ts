import { type SQL, sql } from "drizzle-orm";
import { knowsField } from "@/lib/access/decide";
import { maskAll, visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Predicate } from "@/lib/access/predicate";
import { parseValue } from "@/lib/model/resources/parse-value";
import { fieldOf, identifyingField, type Option } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { choicesOf, choicesToSql } from "./choices-sql";
import { predicateToSql } from "./filter";
import { listStored } from "./list";
import { loadRowTitles } from "./row-titles";
import type { Alias } from "./tables";

const MAX_CHOICES = 20;

export interface ChoicesQuery {
  resource: string;
  field: string;
  q?: string;
  /** The form's present values, on which the choices may depend. */
  values?: Record<string, unknown>;
}

export interface Choice extends Option {
  /** Tells two people of the same name apart, where their e-mail is visible. */
  detail?: string;
  /** Why it would be refused. It is then shown, so that it does not seem to be missing, but cannot be picked. */
  whyNot?: string;
}

/** What a picker offers for a reference: rows that the person may view and that meet the field's `choices`. */
export async function listChoices(actor: Actor, query: ChoicesQuery, among: Predicate = true): Promise<Choice[]> {
  const { access } = actor;
  const { resources } = access.policy;
  const source = resources.get(query.resource);
  const field = source && fieldOf(source, query.field);
  // A resource's own `id` is how a picker asks for any visible row of it.
  if (!source || source.external || !field?.to || (field.write === "never" && field.key !== "id")) return [];
  if (!knowsField(access, source, field)) return [];

  const target = resourceOf(access.policy, field.to);
  const values: Values = Object.fromEntries(
    source.fields.map((each) => [
      each.key,
      each.type === "data" ? null : (parseValue(each, query.values?.[each.key]).value ?? null),
    ]),
  );
  const narrow = (alias: Alias): SQL =>
    sql`${predicateToSql(access, alias, among)} and ${choicesToSql(access, alias, choicesOf(access, source, field), values)}`;
  const sort = fieldOf(visiblePart(access, target), target.title ?? "")?.key;
  const page = await listStored(
    actor,
    target,
    { q: query.q, isByOwnValues: true, sort, limit: MAX_CHOICES, maxTotal: 0, withoutTotals: true },
    narrow,
  );

  const rows = maskAll(access, page.ok ? page.items : []);
  const titleOf = await loadRowTitles(actor, target, rows);
  return rows.map((row) => ({
    value: row.id,
    label: titleOf(row),
    ...(identifyingField(target) && row.email ? { detail: String(row.email) } : {}),
  }));
}
