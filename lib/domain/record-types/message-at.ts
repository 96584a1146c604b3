import type { Path, Problem } from "@/lib/model/problems/problem";

/** The messages at or below a part of the type, or nothing. */
export function messageAt(problems: readonly Problem[], ...path: Path): string | undefined {
  const found = problems.filter((problem) => path.every((step, index) => problem.path[index] === step));
  return [...new Set(found.map(({ message }) => message))].join(" ") || undefined;
}
