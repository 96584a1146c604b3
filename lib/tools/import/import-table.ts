import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { isTimeZone } from "@/lib/base/time/is-time-zone";
import { noSuchResource, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isImportable, placeField, type Resource } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { resourceIn } from "@/lib/rows/project-fields";
import { matchSeats, planRoles } from "./assignments";
import { quoted } from "./cells/reading";
import { describeRows } from "./describe-rows";
import { type Column, columnsOf, type Entry, isOpen, placeholderFor, readEntries, type Work } from "./entry";
import { matchColumns, targetsOf, whyNotMatches } from "./match-columns";
import { matchAlike, matchByHandle, setRepeatsAside } from "./match-rows";
import { chooseRule, matchByUnique, uniqueRules, uniqueValues } from "./match-unique";
import { planWrites, refuseConflicts } from "./plan";
import { notesOnNamesakes, withProjectColumns } from "./project-columns";
import { findNamed, refuseAmbiguous, resolveReferences, whyNotNamed } from "./references";
import type { ImportReport, ImportRequest, Matches, Question } from "./report";
import { columnName, isSpacer, type Table } from "./table";
import { findOtherFaults, writeEntries } from "./write-entries";

/**
 * Imports a table as this actor, in one transaction. If the actor's database is a transaction, the import becomes part
 * of it. Refused rows are in the report; a refusal of the whole means that the request makes no sense.
 */
export async function importTable(actor: Actor, request: ImportRequest): Promise<ImportReport | Refusal> {
  const { table, timeZone = actor.access.policy.settings.timeZone } = request;
  const resource = await importedResource(actor, request.resource, request.project, [
    ...table.headers,
    ...(request.matches ?? []).filter((key) => key !== null),
  ]);
  if ("ok" in resource) return resource;
  const targets = targetsOf(actor.access, resource);
  const matches = request.matches ?? matchColumns(targets, table);
  const fault = whyNotMatches(targets, table, matches);
  if (fault) return refusal("malformed", fault);
  if (!isTimeZone(timeZone))
    return refusal("malformed", `There is no time zone ${quoted(timeZone)}. Give one such as Europe/London.`);
  const project =
    request.project === undefined ? undefined : await findProject(actor, resource, matches, request.project);
  if (typeof project === "object") return project;

  const [questions, notes] = [[] as Question[], new Set(notesOn(table))];
  const columns = await columnsOf(resource, targets, { ...request, matches, timeZone }, { questions, notes });
  const entries = await readEntries(table.rows, columns);
  const work: Work = { ...actor, resource, columns, entries, project, matchBy: [], notes, unseen: new Map() };
  const matchBy = request.matchBy?.length ? chooseRule(work, uniqueRules(resource, targets), request.matchBy) : [];
  if ("ok" in matchBy) return matchBy;
  work.matchBy = matchBy;
  const refused = (await plan(work)).filter((entry) => !isOpen(entry));
  // While a question is open, whole columns are unread and no row is shown.
  if (questions.length === 0) await findOtherFaults(work, refused);
  const { skipRefused, onProgress } = request;
  const dryRun = request.dryRun || questions.length > 0;
  const written = await writeEntries(work, { skipRefused, onProgress, dryRun });
  if ("ok" in written) return written;
  const { stored, ids } = written;
  const unmatched = unmatchedIn(table, matches, columns);

  const created = stored && resource.key === "people" ? entries.filter(({ seen }) => !seen) : [];
  return {
    ok: true,
    stored,
    ...(await describeRows(work, timeZone)),
    unmatched,
    questions,
    notes: [...notes, ...notesOnNamesakes(work, unmatched)],
    timeZone,
    createdPeople: created.flatMap((entry) => ids.get(placeholderFor(entry)) ?? []),
  };
}

/** The resource, if this actor may import it. It has the fields of the project that the rows go to, or else those named. */
export async function importedResource(
  actor: Actor,
  key: string,
  project?: string,
  names: readonly string[] = [],
): Promise<Resource | Refusal> {
  const { access } = actor;
  const resource = access.policy.resources.get(key);
  if (!resource) return noSuchResource();
  if (!isImportable(resource))
    return refusal("malformed", "Only people, projects, crew, groups, their members and records can be imported.");
  // Each row is still decided on its own.
  const mayWrite = ["create", "edit"].some((action) => mayEver(access, resource, action));
  if (!mayWrite) return refusal("forbidden", `You cannot add or edit ${inSentence(resource.label)}.`);
  if (!access.policy.projectFields?.has(key)) return resource;
  if (project === undefined) return withProjectColumns(actor, resource, names);
  const id = await projectNamed(actor, project);
  return typeof id === "string" ? resourceIn(actor, resource, id) : id;
}

/** Gives the entries whose cells were weighed: those that stand for one row each. */
async function plan(work: Work): Promise<Entry[]> {
  const { key } = work.resource;
  await matchByHandle(work);
  await setRepeatsAside(work);
  const sharedNames = await resolveReferences(work);
  await matchByUnique(work);
  if (key === "assignments" || key === "_memberships") await matchSeats(work);
  else if (key !== "people")
    await matchAlike(
      work,
      work.entries.filter((entry) => !uniqueValues(work, entry)),
    );
  refuseAmbiguous(work, sharedNames);
  const entries = work.entries.filter(isOpen);
  await planRoles(work, entries);
  await planWrites(work, entries);
  await refuseConflicts(work, entries);
  return entries;
}

async function findProject(
  actor: Actor,
  resource: Resource,
  matches: Matches,
  name: string,
): Promise<string | Refusal> {
  if (!placeField(resource) && !(resource.key === "people" && matches.includes("roles"))) {
    const why =
      resource.key === "people"
        ? "People join a project through a role, and no column gives one."
        : `${resource.label} belong to no project.`;
    return refusal("malformed", why, "project");
  }
  return projectNamed(actor, name);
}

async function projectNamed(actor: Actor, name: string): Promise<string | Refusal> {
  const projects = resourceOf(actor.access.policy, "projects");
  const [id, ...others] = (await findNamed(actor, projects, new Set([name]))).get(name)?.ids ?? [];
  return id && others.length === 0 ? id : refusal("not-found", whyNotNamed(projects, name, id ? 2 : 0), "project");
}

function notesOn({ encoding, skipped }: Table): string[] {
  return [
    ...(encoding === "windows-1252" ? ["The file is not UTF-8, and is read as Windows-1252 (Western European)."] : []),
    ...(skipped ? [`The lines above the column headers are left out. They start with ${quoted(skipped)}.`] : []),
  ];
}

function unmatchedIn(table: Table, matches: Matches, columns: readonly Column[]): string[] {
  return table.headers.flatMap((_, column) =>
    matches[column] !== null || columns.some(({ standIn }) => standIn === column) || isSpacer(table, column)
      ? []
      : columnName(table, column),
  );
}
