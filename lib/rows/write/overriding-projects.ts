import type { ProjectNames } from "@/lib/access/explain/refusal-cause";
import { idOf } from "@/lib/access/holdings";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { loadByIds } from "../load";
import type { Run } from "./draft";

/** The projects whose overrides could refuse this run, as far as the person sees their names. Without any, it makes no query. */
export async function nameOverridingProjects(run: Run): Promise<ProjectNames> {
  const { holdings, policy } = run.access;
  const removals = holdings.overrides.filter(
    ({ effect, resource, action }) =>
      effect === "remove" && resource === run.resource.key && [run.action, "transfer"].includes(action),
  );
  if (removals.length === 0) return {};
  const places = new Set(run.drafts.flatMap(({ before, after }) => (before ?? after)?.places ?? []));
  const above = new Set(holdings.projects.filter((path) => places.has(idOf(path))).flat());
  const ids = removals.map(({ project }) => project).filter((id) => above.has(id));
  const visible = maskAll(run.access, await loadByIds(run, resourceOf(policy, "projects"), ids));
  return Object.fromEntries(visible.flatMap(({ id, name }) => (name ? [[id, String(name)]] : [])));
}
