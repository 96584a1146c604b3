import { seesEveryRow } from "@/lib/access/as-seen";
import { may } from "@/lib/access/decide";
import type { ReadyLimit } from "@/lib/access/limits";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import type { Problem } from "@/lib/model/problems/problem";
import { titleOf } from "@/lib/model/resources/title";
import { exact, inexact, type Use } from "@/lib/model/resources/usage";
import type { Value } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { inSentence, listOf, nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { loadByIds } from "@/lib/rows/load";
import { fault } from "@/lib/rows/write/draft";
import { isGroupShown, pathAmong } from "@/lib/rows/write/row-groups";
import type { Group } from "./load-groups";
import type { Moved } from "./threats";

// A refusal says what is left, or names the row in the way, only to someone who may see that.

export async function refuseRow(
  actor: Actor,
  limit: ReadyLimit,
  group: Group,
  { cause }: Moved,
  others: readonly (Use & { id: string })[],
): Promise<void> {
  const { definition, per, sum, during } = limit;
  const path = definition.field ? [definition.field] : pathAmong(cause, [...per, ...during, ...(sum ? [sum] : [])]);
  const message = definition.message ?? usualMessage(actor, limit, isGroupShown(actor.access, cause, per));
  const more =
    during.length > 0 ? await rowInTheWay(actor, limit, others) : await whatIsLeft(actor, limit, group, others);
  cause.problems.push({ path, code: "limit", ...more, message: more ? `${message} ${more.message}` : message });
}

/** For a change of the row that holds the maximum, such as a budget that is lowered under its lines. */
export function refuseAbove(actor: Actor, limit: ReadyLimit, { id, before, cause }: Moved, used: bigint): void {
  const fields = limit.above.filter(({ through }) => through?.to === before?.resource.key).map(({ field }) => field);
  const rows = inSentence(limit.resource.label);
  const project = before?.resource.belongs === "itself" ? id : undefined;
  const isTold = limit.during.length === 0 && limit.per.length === 1 && seesAll(actor, limit, project);
  const message = isTold
    ? `Its ${rows} already come to ${amountInWords(actor, limit, used)}.`
    : `This is less than its ${rows} already take.`;
  fault(cause, pathAmong(cause, fields), message, "limit");
}

function usualMessage(actor: Actor, limit: ReadyLimit, isShown: boolean): string {
  const { definition, resource, per, sum, during } = limit;
  const rows = inSentence(resource.label);
  const each = per.length > 0 && isShown ? ` for each ${listOf(per.map(({ label }) => nounOf(label)))}` : "";
  const meanwhile = during.length > 0 ? " at a time" : "";
  const { max } = definition;
  if (typeof max !== "number") return `This would go over the limit on ${rows}${each}.`;
  if (sum) return `All ${rows} can come to only ${amountInWords(actor, limit, exact(max))}${each}${meanwhile}.`;
  return `There can be only ${max === 1 ? `one ${resource.singular}` : `${max} ${rows}`}${each}${meanwhile}.`;
}

type More = Pick<Problem, "message" | "params"> | undefined;

async function whatIsLeft(actor: Actor, limit: ReadyLimit, group: Group, others: readonly Use[]): Promise<More> {
  const { per, sum, max } = limit;
  const valueOf = (key = ""): Value => group.values[per.findIndex((field) => field.key === key)] ?? null;
  const project = valueOf("project");
  if (!sum || !seesAll(actor, limit, typeof project === "string" ? project : undefined)) return undefined;
  if (max?.through) {
    const resource = resourceOf(actor.access.policy, max.through.to ?? "");
    const [holder] = await loadByIds(actor, resource, [String(valueOf(max.through.key))]);
    if (!holder || !may(actor.access, "view", holder, max.field.key)) return undefined;
  }
  const left = others.reduce((rest, { amount }) => rest - amount, group.rest.max);
  return { message: left > 0n ? `Only ${amountInWords(actor, limit, left)} is left.` : "Nothing is left." };
}

async function rowInTheWay(
  actor: Actor,
  { resource, reads }: ReadyLimit,
  others: readonly { id: string }[],
): Promise<More> {
  const ids = others.slice(0, 20).map(({ id }) => id);
  const rows = maskAll(actor.access, await loadByIds(actor, resource, ids));
  const row = rows.find((each) => reads.every((key) => key in each));
  if (!row) return undefined;
  const title = titleOf(resource, row);
  return { message: `It overlaps “${title}”.`, params: { title, href: routes.row(resource.key, row) } };
}

function seesAll({ access }: Actor, { resource, reads }: ReadyLimit, project: string | undefined): boolean {
  return seesEveryRow(access, resource, reads, project);
}

function amountInWords({ access }: Actor, { sum }: ReadyLimit, amount: bigint): string {
  const context = { titles: {}, timeZone: access.policy.settings.timeZone };
  return sum ? valueText(sum, inexact(amount), context) : String(inexact(amount));
}
