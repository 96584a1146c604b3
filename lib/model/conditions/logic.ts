/** And, or and not over leaves of any kind. The constructors fold constants, so "nobody" is always plain `false`. */
export type Logic<Leaf extends AnyLeaf> = boolean | Branch<Leaf> | Leaf;

type Branch<Leaf extends AnyLeaf> =
  { kind: "all" | "any"; parts: Logic<Leaf>[] } | { kind: "not"; parts: [Logic<Leaf>] };

interface AnyLeaf {
  kind: string;
  parts?: undefined;
}

export function isBranch<Leaf extends AnyLeaf>(logic: Branch<Leaf> | Leaf): logic is Branch<Leaf> {
  return logic.parts !== undefined;
}

export function all<Leaf extends AnyLeaf>(parts: readonly Logic<Leaf>[]): Logic<Leaf> {
  return join("all", parts);
}

export function any<Leaf extends AnyLeaf>(parts: readonly Logic<Leaf>[]): Logic<Leaf> {
  return join("any", parts);
}

export function not<Leaf extends AnyLeaf>(part: Logic<Leaf>): Logic<Leaf> {
  return typeof part === "boolean" ? !part : { kind: "not", parts: [part] };
}

function join<Leaf extends AnyLeaf>(kind: "all" | "any", parts: readonly Logic<Leaf>[]): Logic<Leaf> {
  const neutral = kind === "all";
  if (parts.includes(!neutral)) return !neutral;
  const open = [...new Set(parts)].filter((part) => part !== neutral);
  return open.length > 1 ? { kind, parts: open } : (open[0] ?? neutral);
}

export function holds<Leaf extends AnyLeaf>(logic: Logic<Leaf>, test: (leaf: Leaf) => boolean): boolean {
  if (typeof logic === "boolean") return logic;
  if (!isBranch(logic)) return test(logic);
  if (logic.kind === "not") return !holds(logic.parts[0], test);
  const neutral = logic.kind === "all";
  for (const part of logic.parts) if (holds(part, test) !== neutral) return !neutral;
  return neutral;
}

export function leaves<Leaf extends AnyLeaf>(logic: Logic<Leaf>): Leaf[] {
  if (typeof logic === "boolean") return [];
  return isBranch(logic) ? logic.parts.flatMap((part) => leaves(part)) : [logic];
}

export function mapLeaves<Leaf extends AnyLeaf, To extends AnyLeaf = Leaf>(
  logic: Logic<Leaf>,
  map: (leaf: Leaf) => Logic<NoInfer<To>>,
): Logic<To> {
  if (typeof logic === "boolean") return logic;
  if (!isBranch(logic)) return map(logic);
  if (logic.kind === "not") return not(mapLeaves<Leaf, To>(logic.parts[0], map));
  return join(
    logic.kind,
    logic.parts.map((part) => mapLeaves<Leaf, To>(part, map)),
  );
}

/** The parts of which one is enough. */
export function alternatives<Leaf extends AnyLeaf>(logic: Logic<Leaf>): Logic<Leaf>[] {
  if (typeof logic === "boolean" || !isBranch(logic) || logic.kind !== "any") return [logic];
  return logic.parts.flatMap((part) => alternatives(part));
}
