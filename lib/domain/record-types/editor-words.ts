import type { Path, Problem } from "@/lib/model/problems/problem";
import { fieldOf, type Resource, type Resources } from "@/lib/model/resources/resource";
import { comparedField } from "./named-field";

const GONE = "names a field that is no longer there. Change or remove it.";

/**
 * The checks of a type speak to a workspace file, and quote keys and operators. The editor can only cause such a fault
 * by changing what another part relies on, so this says that. `versions` are the type after the change and before it.
 */
export function inEditorWords(problem: Problem, versions: readonly Resource[], resources: Resources): Problem {
  if (problem.code !== "bad-condition" && problem.code !== "unknown-name" && problem.code !== "duplicate")
    return problem;
  return { ...problem, message: wordsAt(problem.path, versions, resources) ?? problem.message };
}

function wordsAt(path: Path, versions: readonly Resource[], resources: Resources): string | undefined {
  const [part, name, setting, ...rest] = path;
  const unfit = (compared: (version: Resource) => Resource | undefined): string => {
    const field = versions
      .map((version) => {
        const resource = compared(version);
        return resource && comparedField(rest, resource, resources);
      })
      .find(Boolean);
    return `${field ? `The condition on “${field.label}”` : "A condition"} no longer fits. Change or remove it.`;
  };

  if (part === "unique") return `A ban on duplicates ${GONE}`;
  if (part === "limit") return `The limit ${GONE}`;
  if (part === "rules") return setting === "field" ? `It ${GONE}` : unfit((version) => version);
  if (part !== "fields") return undefined;
  if (setting === "choices") return unfit((version) => resources.get(fieldOf(version, String(name))?.to ?? ""));
  if (setting === "to") return "What it refers to is no longer stored here. Choose something else.";
  if (setting === "roles") return "One of its roles no longer exists. Choose them again.";
  return name === "owner" ? "Rows that are stored here have an owner already. Delete this field." : undefined;
}
