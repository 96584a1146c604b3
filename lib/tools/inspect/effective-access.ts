import { type Difference, differences } from "@/lib/access/abilities";
import { fieldLimit } from "@/lib/access/ability-words";
import { accessFrom, reachedProjects } from "@/lib/access/access";
import { mayAskAbout, mayInspectOn } from "@/lib/access/inspecting";
import { roleOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { actionLabel } from "@/lib/model/resources/words";
import { type Actor, actAs } from "@/lib/rows/actor";
import { titlesByName } from "@/lib/rows/offer";
import { loadSituation } from "@/lib/tools/impact/situation";
import { isInspectable } from "./is-inspectable";

const MAX_PLACES = 50;

/** What a person can do on one project, or across the workspace. */
export interface PlaceAccess {
  project: string | null;
  name: string;
  roles: { key: string; name: string; color: string | null }[];
  resources: { key: string; label: string; actions: { action: string; label: string; limit?: string }[] }[];
}

export interface EffectiveAccess {
  places: PlaceAccess[];
  /** How many further projects there are. */
  more: number;
}

/**
 * The workspace, each project that a person is assigned to, and each below those that has overrides of its own: as
 * far as the asker is that person, or may inspect there.
 */
export async function effectiveAccess(asker: Actor, person: string): Promise<EffectiveAccess> {
  const { access } = await actAs(asker.db, { kind: "person", id: person });
  if (!access.person) return { places: [], more: 0 };
  const overridden = new Set(access.holdings.overrides.map(({ project }) => project));
  const below = [...reachedProjects(access)];
  const assigned = access.assignments.map(({ project }) => project);
  const open = [...new Set([null, ...assigned, ...below.filter((id) => overridden.has(id))])].filter((project) =>
    mayAskAbout(asker.access, person, (each) => mayInspectOn(each, project)),
  );
  if (open.length === 0) return { places: [], more: 0 };

  const shown = open.slice(0, MAX_PLACES);
  const projects = shown.flatMap((project) => project ?? []);
  const [accessAt, titles] = await Promise.all([
    loadSituation(asker, [person], projects),
    titlesByName(
      asker,
      projects.map((name) => ({ resource: "projects", name })),
    ),
  ]);
  const nobody = accessFrom({ ...access, person: null }, [], []);
  const places = shown.map((project): PlaceAccess => {
    const there = accessAt(person, project);
    const abilities = groupBy(differences(nobody, there, project), ({ resource }) => resource);
    return {
      project,
      name: project === null ? "Across the workspace" : (titles[project] ?? "A project that you cannot see"),
      roles: [...new Set(there.assignments.map(({ role }) => role))].map((key) => {
        const { name, color } = roleOf(access.policy, key);
        return { key, name, color };
      }),
      resources: [...abilities]
        .filter(([resource]) => isInspectable(resource))
        .map(([{ key, label }, some]) => ({ key, label, actions: actionsOf(some) })),
    };
  });
  const inOrder = places.sort((a, b) => +!a.project - +!b.project || a.name.localeCompare(b.name, "en"));
  return { places: inOrder, more: open.length - shown.length };
}

function actionsOf(abilities: readonly Difference[]): PlaceAccess["resources"][number]["actions"] {
  return [...groupBy(abilities, ({ action }) => action)].map(([action, some]) => {
    const certain = some.filter(({ isPartial }) => !isPartial);
    const fields = fieldLimit(certain.length > 0 ? certain : some);
    const limit =
      certain.length === 0
        ? ["some rows", fields].filter(Boolean).join(", ")
        : fields && (certain.length < some.length ? `${fields.replace(/^only /, "")}; more on some rows` : fields);
    return { action, label: actionLabel(action), limit };
  });
}
