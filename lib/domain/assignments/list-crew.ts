import { groupBy } from "@/lib/base/group-by";
import type { Condition } from "@/lib/model/conditions/condition";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, type Resource, textsOf } from "@/lib/model/resources/resource";
import { suggest } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import type { Page } from "@/lib/rows/list";
import {
  CREW_PARAMS,
  LIST_PARAMS,
  type ListParams,
  readListParams,
  type SearchParams,
} from "@/lib/rows/listing/params";
import { type Crew, type CrewMember, standingOf } from "./crew";
import { FILTER_ONLY } from "./crew-fields";
import { findMembers } from "./find-members";
import { loadCrew } from "./load-crew";
import { pageMembers } from "./page-members";
import type { Standing } from "./standing";

export interface CrewListing {
  /** With only the members on this page. */
  crew: Crew;
  params: ListParams;
  result: ListedCrew | Refusal;
}

export interface ListedCrew extends Omit<Page, "items"> {
  /** With the fields that the person may filter by. */
  resource: Resource;
  /** Those that they may also sort by, and choose as columns. */
  fields: Field[];
  filter: Condition | undefined;
  sort: string | undefined;
  /** The keys of those after the name. */
  columns: string[];
  /** How many of all the matches have each standing. */
  counts: Partial<Record<Standing, number>>;
  /** Whether any match holds a role through a project above. */
  inherits: boolean;
}

/** One page of a project's crew, as its address asks. Null if the project is hidden. */
export async function listCrew(actor: Actor, project: string, given: SearchParams): Promise<CrewListing | null> {
  const crew = await loadCrew(actor, project);
  if (!crew) return null;
  const { params, problem } = readListParams(given, [...LIST_PARAMS, ...CREW_PARAMS]);
  const page = problem ? refusal("malformed", problem) : await queryCrew(actor, crew, params);
  if (!page.ok) return { crew: withOnly(crew, []), params, result: page };
  const { items, ...result } = page;
  return { crew: withOnly(crew, items), params, result };
}

async function queryCrew(
  actor: Actor,
  crew: Crew,
  params: ListParams,
): Promise<(ListedCrew & Page<CrewMember>) | Refusal> {
  if (params.view && params.view !== "timeline") return refusal("malformed", "The only other view is “timeline”.");
  const found = await findMembers(actor, crew, params);
  if (!found.ok) return found;
  const { resource, filter, members } = found;
  const fields = resource.fields.filter((field) => !FILTER_ONLY.includes(field));
  const keys = fields.map(({ key }) => key);

  const chosen = params.columns?.split(",").filter(Boolean) ?? defaultColumns(fields, crew);
  const unknown = chosen.find((key) => !keys.includes(key));
  if (unknown) return refusal("malformed", `There is no column “${unknown}”.${suggest(unknown, keys)}`, "columns");
  const columns = keys.filter((key) => key !== resource.title && chosen.includes(key));

  const sort = params.sort ?? keys.find((key) => key === "role");
  const page = pageMembers({ ...crew, members }, { fields, sort, cursor: params.cursor });
  if (!page.ok) return page;
  const counts = Object.fromEntries([...groupBy(members, standingOf)].map(([key, some]) => [key, some.length]));
  const inherits = members.some(({ assignments }) => assignments.some(({ inheritedFrom }) => inheritedFrom));
  return { ...page, resource, fields, filter, sort, columns, counts, inherits };
}

/** An added field that is hidden on this whole crew is left out, and so is a long text. */
function defaultColumns(fields: readonly Field[], crew: Crew): string[] {
  const seen = crew.fields.filter(({ type }) => type !== "longText").map(({ key }) => key);
  return fields.filter(({ key, added }) => !added || seen.includes(key)).map(({ key }) => key);
}

function withOnly(crew: Crew, members: CrewMember[]): Crew {
  const values = members.flatMap(({ assignments }) => assignments.flatMap((each) => Object.values(each.values)));
  const named = new Set(values.flatMap(textsOf));
  return { ...crew, members, titles: Object.fromEntries(Object.entries(crew.titles).filter(([id]) => named.has(id))) };
}
