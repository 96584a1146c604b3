import { z } from "zod";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { fileIn } from "@/lib/model/resources/file-value";
import { type Field, isEmpty, textsOf, type Value } from "@/lib/model/resources/resource";
import { suggest } from "@/lib/model/resources/words";
import { DEFAULT_LIMIT, type Page } from "@/lib/rows/list";
import { cursorAfter, readCursor } from "@/lib/rows/list-cursor";
import { type Crew, type CrewMember, standingOf } from "./crew";
import { listedValues } from "./crew-fields";
import { STANDINGS } from "./standing";

const alphabet = new Intl.Collator("en");

/** A text sorts by its start, because a cursor holds it and has to fit in an address. */
const SORTED_LENGTH = 200;

const placeSchema = z.object({
  standing: z.number(),
  value: z.union([z.string(), z.number(), z.null()]),
  name: z.string(),
  id: z.string(),
});

/** All that orders a member. A cursor holds one, so people who come and go do not shift the next page. */
type Place = z.infer<typeof placeSchema>;

interface Paging {
  fields: readonly Field[];
  sort?: string;
  cursor?: string;
}

/** One page of members: by standing, within it by the sort with empty values last, and then by name. */
export function pageMembers(
  { members, titles }: Pick<Crew, "members" | "titles">,
  { fields, sort = "", cursor }: Paging,
): Page<CrewMember> | Refusal {
  const key = sort.replace(/^-/, "");
  const field = fields.find((each) => each.key === key);
  const keys = fields.map((each) => each.key);
  if (sort && !field)
    return refusal("malformed", `There is no field “${key}” to sort by.${suggest(key, keys)}`, "sort");
  const after = cursor === undefined ? undefined : placeIn(cursor, sort);
  if (after === null) return refusal("malformed", "This cursor does not belong to this list.", "cursor");

  const compare = comparing(sort.startsWith("-"));
  const placed = members
    .map((member) => ({ member, place: placeOf(member, field, titles) }))
    .sort((a, b) => compare(a.place, b.place));
  const start = after ? placed.filter(({ place }) => compare(place, after) <= 0).length : 0;
  const end = start + DEFAULT_LIMIT;
  const cursorAt = (index: number): string | undefined => {
    const place = placed[index - 1]?.place;
    return place && cursorAfter(sort, { value: JSON.stringify(place), id: place.id });
  };
  return {
    ok: true,
    items: placed.slice(start, end).map(({ member }) => member),
    next: (end < placed.length && cursorAt(end)) || null,
    previous: cursorAt(start - DEFAULT_LIMIT),
    total: placed.length,
  };
}

/** Someone with several roles sorts by the first of them that has a value. */
function placeOf(member: CrewMember, field: Field | undefined, titles: Crew["titles"]): Place {
  const values = field ? member.assignments.map((each) => listedValues(member, each)[field.key]) : [];
  const first = values.find((value) => !isEmpty(value));
  const value = field && first !== undefined ? sortValue(field, first, titles) : null;
  return { standing: STANDINGS.indexOf(standingOf(member)), value, name: member.name, id: member.id };
}

/** As in other lists: choices in their order, a reference by its title, and a list by its first item. */
function sortValue({ options, to }: Field, value: Value, titles: Crew["titles"]): Place["value"] {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const [text = fileIn(value)?.name ?? ""] = textsOf(value);
  if (options) return options.findIndex((option) => option.value === text);
  return (to ? titles[text] : text)?.slice(0, SORTED_LENGTH) ?? null;
}

function comparing(isDescending: boolean): (a: Place, b: Place) => number {
  const byValue = (a: Place["value"], b: Place["value"]): number => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === "number" && typeof b === "number" ? a - b : alphabet.compare(String(a), String(b));
    return isDescending ? -order : order;
  };
  return (a, b) =>
    a.standing - b.standing ||
    byValue(a.value, b.value) ||
    alphabet.compare(a.name, b.name) ||
    alphabet.compare(a.id, b.id);
}

function placeIn(cursor: string, sort: string): Place | null {
  try {
    return placeSchema.parse(JSON.parse(readCursor(cursor, sort)?.value ?? ""));
  } catch {
    return null;
  }
}
