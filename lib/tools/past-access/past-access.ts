import { withLongTimeout } from "@/db/time-limit";
import { mayInspectOn } from "@/lib/access/inspecting";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { endOfDay, startOfDay } from "@/lib/base/time/moments";
import { isDay } from "@/lib/domain/assignments/days";
import { oneOf } from "@/lib/domain/audit/entry";
import { field } from "@/lib/model/resources/built-in";
import { refusal, type Refusal } from "@/lib/model/problems/refusal";
import { titleOf } from "@/lib/model/resources/title";
import { textsOf, type Row } from "@/lib/model/resources/value";
import { humanize, listOf, verb } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { loadByIds, loadDeleted } from "@/lib/rows/load";
import type { Cell } from "../export/cell";
import { sendSheet } from "../export/export-list";
import type { Format } from "../export/format";
import { MAX_ROWS } from "../export/xlsx/workbook";
import { loadHeldThen, type HeldThen } from "./held-then";

export const PAST_PAGE_SIZE = 50;
/** Every page of an export follows the whole log back, so they are few and large. */
const EXPORTED_AT_ONCE = 20_000;

export const PAST_COLUMNS = { who: "Who", email: "E-mail", what: "Access", where: "Where", how: "How" };

type PastLine = Record<keyof typeof PAST_COLUMNS, string | null>;

export interface PastQuestion {
  day: string;
  /** Its id or key. Without it, the whole workspace. */
  project?: string;
}

export interface PastAccess {
  ok: true;
  project?: { id: string; name: string };
  lines: PastLine[];
  total: number;
}

/** Who had a role or a share at any moment of a day, by the audit log. */
export async function findPastAccess(
  actor: Actor,
  { day, project: name }: PastQuestion,
  paging = { limit: PAST_PAGE_SIZE, offset: 0 },
): Promise<PastAccess | Refusal> {
  const { policy, clock } = actor.access;
  const project = name ? await getRow(actor, "projects", name) : undefined;
  if (project === null) return refusal("not-found", "There is no such project.", "project");
  if (!mayInspectOn(actor.access, project?.id ?? null))
    return refusal(
      "forbidden",
      project ? "You cannot inspect access on this project." : "Choose a project whose access you may inspect.",
    );
  if (!isDay(day) || day < "1970" || day > clock.today)
    return refusal("malformed", "Choose today or an earlier day.", "day");
  const { timeZone } = policy.settings;
  const span = { start: startOfDay(day, timeZone), end: day < clock.today ? endOfDay(day, timeZone) : clock.now };
  const held = await withLongTimeout(() => loadHeldThen(actor, span, project?.id ?? null, paging));
  return {
    ok: true,
    project: project && { id: project.id, name: titleOf(resourceOf(policy, "projects"), project) },
    lines: await inWords(actor, held),
    total: held[0]?.total ?? 0,
  };
}

async function inWords(actor: Actor, held: readonly HeldThen[]): Promise<PastLine[]> {
  const { policy } = actor.access;
  const named = held.flatMap(({ person, project, through, shared }) => [
    { resource: "people", id: person },
    { resource: "projects", id: project },
    ...through.map((id) => ({ resource: "_groups", id })),
    ...(shared ? [{ resource: shared.resource, id: shared.row }] : []),
  ]);
  const seen = new Map<string | null, Row & { title: string }>();
  for (const [key, some] of groupBy(named, ({ resource }) => resource)) {
    const [resource, ids] = [policy.resources.get(key), new Set(some.flatMap(({ id }) => id ?? []))];
    if (resource?.external !== false) continue;
    const rows = [...(await loadDeleted(actor, resource, ids)), ...(await loadByIds(actor, resource, ids))];
    for (const row of maskAll(actor.access, rows)) seen.set(row.id, { ...row, title: titleOf(resource, row) });
  }
  return held.map(({ person, isErased, role: key, project, shared, through }) => {
    const role = key && (policy.roles.get(key)?.name ?? humanize(key));
    const groups = through.map((id) => seen.get(id)?.title ?? "a group that you cannot see");
    const name = isErased ? "A person who has been erased" : (seen.get(person)?.title ?? "Someone whom you cannot see");
    const kind = shared && policy.resources.get(shared.resource);
    const row = shared && (shared.rowKey ?? seen.get(shared.row)?.title);
    const thing = kind ? (row ? `the ${kind.singular} ${row}` : oneOf(kind)) : "something";
    return {
      who: person ? name : `Everyone who was ${role}`,
      email: textsOf(seen.get(person)?.email)[0] ?? null,
      what: shared ? `Shared to ${listOf(shared.actions.map(verb))}: ${thing}` : role,
      where: project ? (seen.get(project)?.title ?? "A project that you cannot see") : "The workspace",
      how: groups.length > 0 ? `Through ${groups.join(", in ")}` : "Directly",
    };
  });
}

export async function exportPastAccess(
  actor: Actor,
  question: PastQuestion,
  format: Format,
): Promise<Response | Refusal> {
  const { db, access } = actor;
  const tried = await findPastAccess(actor, question, { limit: 1, offset: 0 });
  if (!tried.ok) return tried;
  if (format === "xlsx" && tried.total > MAX_ROWS)
    return refusal("invalid", "This is more than a workbook holds. Export it as CSV.");
  async function* pages(): AsyncGenerator<Cell[][]> {
    for (let offset = 0, isMore = true; isMore; offset += EXPORTED_AT_ONCE) {
      const page = await findPastAccess(await actAs(db, access.identity), question, {
        limit: EXPORTED_AT_ONCE,
        offset,
      });
      if (!page.ok) throw new Error(page.message);
      yield page.lines.map(({ who, email, what, where, how }) => [
        { date: question.day },
        who,
        email,
        what,
        where,
        how,
      ]);
      isMore = offset + EXPORTED_AT_ONCE < page.total;
    }
  }
  const columns = [
    { header: "Day", field: field("day", "date") },
    ...Object.entries(PAST_COLUMNS).map(([key, header]) => ({ header, field: field(key, "text") })),
  ];
  const sheet = { name: "Access", columns, timeZone: access.policy.settings.timeZone, pages: pages() };
  return sendSheet(actor, sheet, { resource: "access", project: tried.project?.id, format, day: question.day });
}
