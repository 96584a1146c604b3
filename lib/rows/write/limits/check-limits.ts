import { setImmediate } from "node:timers/promises";
import { isWorse, overlap, type Use } from "@/lib/model/resources/usage";
import { textsOf } from "@/lib/model/resources/value";
import type { WantedLock } from "@/lib/platform/locks";
import { type Batch, isValid, type TakeLock } from "@/lib/rows/write/draft";
import { groupOf } from "@/lib/rows/write/row-groups";
import { type Group, loadGroups } from "./load-groups";
import { refuseAbove, refuseRow } from "./refuse";
import { type Threat, threatsIn } from "./threats";

/** PostgreSQL has room for only so many locks. A write to more groups takes the whole resource instead. */
const MAX_LOCKS = 100;

/** Judges a batch by where it ends. It is refused only where it makes an excess new or larger. */
export async function checkLimits(batch: Batch, lock: TakeLock): Promise<void> {
  const threats = threatsIn(batch);
  if (threats.length === 0) return;
  await lock(...locksFor(threats));
  for (const threat of threats) for (const group of await loadGroups(batch, threat)) await judge(batch, threat, group);
}

/** Writers of one group take turns. They share the rows that `per` names, which a change of the maximum takes alone. */
function locksFor(threats: readonly Threat[]): WantedLock[] {
  const isShared = new Map<`limit:${string}`, boolean>();
  const want = (name: string, shared: boolean): void =>
    void isShared.set(`limit:${name}`, shared && (isShared.get(`limit:${name}`) ?? true));
  const isMany = threats.reduce((sum, { growing, above }) => sum + growing.length + above.length, 0) > MAX_LOCKS;

  for (const { limit, growing, above } of threats) {
    const { key } = limit.resource;
    want(key, !isMany);
    if (isMany) continue;
    for (const { id } of above) want(`${key} ${id}`, false);
    for (const { values } of growing.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())) {
      want(`${key} ${limit.definition.per} ${JSON.stringify(groupOf(limit.per, values))}`, false);
      for (const id of limit.above.flatMap(({ through }) => textsOf(values[through?.key ?? ""])))
        want(`${key} ${id}`, true);
    }
  }
  return [...isShared.keys()].sort().map((name) => (isShared.get(name) ? { shared: name } : name));
}

/** Of the rows that do not fit together, the later ones are refused. */
async function judge(batch: Batch, { limit, growing }: Threat, group: Group): Promise<void> {
  const { before, rest, added } = group;
  const fits = (uses: readonly Use[]): boolean => !isWorse(before, { ...rest, uses });
  if (fits([...rest.uses, ...added.map(({ use }) => use)])) return;

  const grows = new Set(growing);
  // What lowers the sum, or takes no more than it did, comes first, so that the blame falls on what is new.
  const isOld = ({ row, use }: Group["added"][number]): boolean => use.amount <= 0n || !grows.has(row);
  const accepted = [...rest.uses, ...added.filter(isOld).map(({ row, use }) => ({ ...use, id: row.id }))];
  if (!fits(accepted)) {
    const used = accepted.reduce((sum, { amount }) => sum + amount, 0n);
    for (const row of group.above) refuseAbove(batch, limit, row, used);
    for (const row of group.above.length > 0 ? [] : group.left) await refuseRow(batch, limit, group, row, []);
    return;
  }

  for (const { row, use } of added.filter((each) => !isOld(each) && isValid(each.row.cause))) {
    const near = <Item extends Use>(uses: readonly Item[]): Item[] => uses.filter((other) => overlap(other, use));
    const others = near(accepted);
    const cut = (uses: readonly Use[]): Use[] =>
      uses.map((each) => ({ ...each, start: Math.max(each.start, use.start), end: Math.min(each.end, use.end) }));
    if (isWorse({ ...before, uses: cut(near(before.uses)) }, { ...rest, uses: cut([...others, use]) }))
      await refuseRow(batch, limit, group, row, others);
    else accepted.push({ ...use, id: row.id });
    await setImmediate();
  }
}
