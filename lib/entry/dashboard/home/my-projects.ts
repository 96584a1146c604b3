import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { type Assignment, hasEnded, isCurrent, type Period } from "@/lib/access/holdings";
import { mask, maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import type { NamedRole } from "@/lib/rows/display";
import { listStored } from "@/lib/rows/list";
import { loadByIds } from "@/lib/rows/load";
import { idColumn } from "@/lib/rows/tables";

const SHOWN = 12;

interface HeldRole extends NamedRole {
  /** Set only while it has not begun. */
  from: string | null;
  /** When they will first be without it. */
  until: string | null;
}

interface ProjectCard {
  id: string;
  key: string | null;
  name: string;
  /** The label of its first visible choice, such as a status. */
  stage: string | null;
  roles: HeldRole[];
}

export interface HomeProjects {
  /** False where the person is on no crew, and these are the newest projects that they may see. */
  areMine: boolean;
  cards: ProjectCard[];
  hasMore: boolean;
}

/** The projects on which this person holds or will hold a role, as far as they may see them. */
export async function listMyProjects(actor: Actor): Promise<HomeProjects> {
  const { access } = actor;
  const held = (await ownAssignments(actor)).filter((each) => !hasEnded(each, access.clock.now));
  const byProject = groupBy(held, ({ project }) => project);
  const resource = resourceOf(access.policy, "projects");
  const ids = held.flatMap(({ project }) => project ?? []);
  const query = { limit: SHOWN, maxTotal: 0 };
  const sort = mayEver(access, resource, "view", "name") ? "name" : undefined;
  const mine =
    ids.length > 0 && (await listStored(actor, resource, { ...query, sort }, (alias) => isAmong(idColumn(alias), ids)));
  const areMine = mine && mine.ok && mine.items.length > 0;
  const page = areMine ? mine : await listStored(actor, resource, query);
  const { items, next } = page.ok ? page : { items: [], next: null };
  const cards = maskAll(access, items).map((row) => cardOf(access, row, rolesOf(access, byProject.get(row.id) ?? [])));
  return { areMine, cards, hasMore: next !== null };
}

/** Everyone knows their own. Those of someone who is viewed as show only as far as both may see them. */
async function ownAssignments(actor: Actor): Promise<readonly Assignment[]> {
  const { access } = actor;
  if (!access.viewing) return access.holdings.assignments;
  const theirs = access.viewing.viewed.holdings.assignments;
  const stored = await loadByIds(
    actor,
    resourceOf(access.policy, "assignments"),
    theirs.map(({ id }) => id),
  );
  const shown = new Map(stored.map((row) => [row.id, mask(access, row)]));
  return theirs.flatMap((each) => {
    const row = shown.get(each.id);
    return row?.role && "person" in row
      ? [{ ...each, from: row.from ? each.from : null, until: row.until ? each.until : null }]
      : [];
  });
}

function rolesOf({ policy, clock }: Access, held: readonly Assignment[]): HeldRole[] {
  return [...policy.roles.values()].flatMap(({ key, name, color }) => {
    const [first, ...later] = held
      .filter(({ role }) => role === key)
      .map((term) => ({ from: isCurrent(term, clock.now) ? null : term.from, until: term.until }))
      .sort(compareBy(({ from }) => from ?? ""));
    return first ? [{ key, name, color, ...later.reduce(prolong, first) }] : [];
  });
}

/** A term that follows without a gap puts the end off. */
function prolong(term: Period, next: Period): Period {
  if (!term.until || (next.from ?? "") > term.until) return term;
  return next.until && next.until < term.until ? term : { ...term, until: next.until };
}

function cardOf({ policy }: Access, row: Row, roles: HeldRole[]): ProjectCard {
  const resource = resourceOf(policy, "projects");
  const choice = resource.fields.find(({ key, type }) => type === "choice" && key in row);
  const stage = choice?.options?.find(({ value }) => value === row[choice.key])?.label ?? null;
  return { id: row.id, key: row.key, name: titleOf(resource, row), stage, roles };
}
