import { groupBy } from "@/lib/base/group-by";
import { compile } from "@/lib/model/conditions/check";
import type { Can, Condition, Test } from "@/lib/model/conditions/condition";
import { isBranch } from "@/lib/model/conditions/logic";
import type { Path, Problem } from "@/lib/model/problems/problem";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { inSentence, verb } from "@/lib/model/resources/words";
import type { Policy, Role } from "./policy";

// The roles' `can` conditions, as a graph of which action on which resource waits for the answer to which other.

export const MAX_CHAIN = 4;
/** How many references a loop follows, as from a folder to those above it. */
export const MAX_LOOP = 10;

/** One `can` of one entry, for one of that entry's actions. */
interface Step {
  role: string;
  path: Path;
  from: string;
  to: string;
  leaf: Can;
  /** It follows its own action on its own resource, in the one way that is allowed. */
  isLoop: boolean;
  /** It stands in a deny or under `not`, so that losing the right gives access. */
  isInverse: boolean;
}

const graphs = new WeakMap<Policy, Map<string, Step[]>>();

function graphOf(policy: Policy): Map<string, Step[]> {
  const graph =
    graphs.get(policy) ??
    groupBy(
      [...policy.roles.values()].flatMap((role) => stepsOf(policy, role)),
      ({ from }) => from,
    );
  graphs.set(policy, graph);
  return graph;
}

function stepsOf({ resources }: Policy, role: Role): Step[] {
  return (["allow", "deny"] as const).flatMap((list) =>
    (role[list] ?? []).flatMap((entry, index) =>
      (["when", "check"] as const).flatMap((part) => {
        const resource = resources.get(entry.resource);
        if (!resource || !mentionsCan(entry[part])) return [];
        const found = cansIn(compile(entry[part], { resource, resources }));
        // No predicate holds a `check`, so nothing waits for one.
        return (part === "check" ? ["check"] : entry.actions).flatMap((action) => {
          const from = `${resource.key} ${action}`;
          const own = found.filter(({ leaf }) => nodeOf(leaf) === from);
          return found.map(({ leaf, isNegated }): Step => {
            const isLoop = nodeOf(leaf) === from && list === "allow" && !isNegated && own.length === 1;
            const isInverse = list === "deny" || isNegated;
            return { role: role.key, path: [list, index, part], from, to: nodeOf(leaf), leaf, isLoop, isInverse };
          });
        });
      }),
    ),
  );
}

/** Compiling the conditions of hundreds of roles takes long, and most have no `can`. */
function mentionsCan(condition: Condition | undefined): boolean {
  return JSON.stringify(condition ?? {}).includes('"can":');
}

function nodeOf({ resource, action }: Can): string {
  return `${resource.key} ${action}`;
}

function cansIn(test: Test, isNegated = false): { leaf: Can; isNegated: boolean }[] {
  if (typeof test === "boolean") return [];
  if (isBranch(test)) return test.parts.flatMap((part) => cansIn(part, isNegated || test.kind === "not"));
  return test.kind === "can" ? [{ leaf: test, isNegated }] : [];
}

/** The references along which an action on a resource follows itself. */
export function loopsOf(policy: Policy, { key }: Resource, action: string): Field[] {
  const steps = graphOf(policy).get(`${key} ${action}`) ?? [];
  return [...new Set(steps.flatMap(({ isLoop, leaf }) => (isLoop ? leaf.field : [])))];
}

/** Each `can` of these roles that may give more to someone who fails it. */
export function inverseCans(policy: Policy, roles: readonly Role[]): Can[] {
  const steps = [...graphOf(policy).values()].flat();
  return steps.flatMap(({ role, leaf, isInverse }) => (isInverse && roles.some(({ key }) => key === role) ? leaf : []));
}

/** The keys of the resources whose decisions can follow, through `can`, from those on these. */
export function followersOf(policy: Policy, keys: Iterable<string>): Set<string> {
  const steps = [...graphOf(policy).values()].flat();
  const [reached, followers] = [new Set(keys), new Set<string>()];
  for (const key of reached) {
    for (const { from } of steps.filter(({ leaf }) => leaf.resource.key === key)) {
      reached.add(resourceIn(from));
      followers.add(resourceIn(from));
    }
  }
  return followers;
}

function resourceIn(node: string): string {
  return node.split(" ")[0] ?? "";
}

/** The cycles and the chains that are too long, each at the entry of this role where it starts. */
export function checkChains(policy: Policy, role: Role): Problem[] {
  const graph = graphOf(policy);
  const say = (node: string): string => {
    const [key = "", action = ""] = node.split(" ");
    return `${verb(action === "check" ? "edit" : action)} ${inSentence(policy.resources.get(key)?.label ?? key)}`;
  };
  const spelt = (trail: readonly string[]): string => trail.map((node) => `“${say(node)}”`).join(", which needs ");
  const cleared = new Set<string>();

  const faultAfter = (trail: readonly string[], node: string, length: number): string | undefined => {
    const longer = [...trail, node];
    if (trail.includes(node)) return `These permissions go round in a circle: ${spelt(longer)}.`;
    if (length > MAX_CHAIN) return `Access can follow at most ${MAX_CHAIN} resources, but here it is ${spelt(longer)}.`;
    if (cleared.has(`${node} ${length}`)) return undefined;
    for (const [next, cost] of awaitedBy(graph, node)) {
      const fault = faultAfter(longer, next, length + cost);
      if (fault) return fault;
    }
    cleared.add(`${node} ${length}`);
    return undefined;
  };

  const own = [...graph.values()]
    .flat()
    .filter(({ role: key, isLoop, from }) => key === role.key && (!isLoop || from.endsWith(" view-private")));
  for (const { from, to, path } of own) {
    const message = from === to ? OWN_ACTION : faultAfter([from], to, 2);
    if (message) return [{ path, code: "bad-condition", message }];
  }
  return [];
}

const OWN_ACTION = "A permission can follow itself only in an allow, once in a condition, and not under “not”.";

/** What an action waits for, and how many resources each adds to the chain. Acting on a row takes seeing it. */
function awaitedBy(graph: Map<string, Step[]>, node: string): Map<string, number> {
  const key = resourceIn(node);
  const isView = node === `${key} view`;
  // Seeing a personal field reads the entries for `view-private`.
  const steps = [...(graph.get(node) ?? []), ...((isView && graph.get(`${key} view-private`)) || [])];
  const followed = steps.filter((step) => !step.isLoop || step.from !== node).map(({ to }) => [to, 1] as const);
  return new Map([...(isView ? [] : [[`${key} view`, 0] as const]), ...followed]);
}
