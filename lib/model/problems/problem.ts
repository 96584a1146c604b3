import { suggest } from "@/lib/model/resources/words";
import type { ProblemCode } from "./codes";

export type Path = readonly (string | number)[];

/**
 * Something wrong with a row or a definition. The path starts at a field, and is empty for the whole. Whatever tells
 * problems apart, or words one for its own readers, goes by the code and its parameters and never by the message.
 */
export interface Problem {
  path: Path;
  /** Without one, it has the code of its refusal's kind. */
  code?: ProblemCode;
  params?: Record<string, string>;
  message: string;
}

/** Checking one thing stops at this many problems, so that a body full of them gets a quick, short answer. */
export const MAX_PROBLEMS = 100;

/** `flatMap` for a list from outside, which stops once there are enough problems. */
export function firstProblems<Item>(
  items: readonly Item[],
  check: (item: Item, index: number) => Problem[],
): Problem[] {
  const problems: Problem[] = [];
  items.some((item, index) => problems.push(...check(item, index)) >= MAX_PROBLEMS);
  return problems;
}

export function under(path: Path, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}

export const REQUIRED = "This is required.";

export function required(path: Path): Problem {
  return { path, code: "required", message: REQUIRED };
}

/** A key that names no field, role or resource, with the nearest one that does. */
export function unknownName(path: Path, kind: string, name: string, valid: Iterable<string>): Problem {
  const message = `There is no ${kind} “${name}”.${suggest(name, [...valid])}`;
  return { path, code: "unknown-name", params: { kind, name }, message };
}
