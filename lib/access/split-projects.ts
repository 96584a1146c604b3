import { all } from "@/lib/model/conditions/logic";
import type { Predicate } from "./predicate";

/** For rows that belong to one project: the projects outside which none passes, if any, and what else must hold. */
export function splitProjects(test: Predicate): { projects?: ReadonlySet<string>; rest: Predicate } {
  if (typeof test === "boolean") return { rest: test };
  if (test.kind === "within") return { projects: test.projects, rest: true };
  if (test.kind !== "all") return { rest: test };

  const parts = test.parts.map(splitProjects);
  const [first, ...others] = parts.flatMap(({ projects }) => projects ?? []);
  return {
    projects: first && new Set([...first].filter((project) => others.every((other) => other.has(project)))),
    rest: all(parts.map(({ rest }) => rest)),
  };
}
