import { and, or, type SQL, sql } from "drizzle-orm";
import { searchable as searchableColumn, textOfPerson, textOfRecord } from "@/db/schema/expressions";
import type { Access } from "@/lib/access/access";
import { whereShown } from "@/lib/access/as-seen";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, fieldOf, isList, isText } from "@/lib/model/resources/resource";
import { finds, searchable } from "@/lib/model/resources/searchable";
import { isStorable } from "@/lib/model/resources/value-schema";
import { arrayOf, asText, hasPart, isAmong } from "./condition-sql";
import { accessFilter, maskedColumn, predicateToSql, refersTo } from "./filter";
import { type Alias, aliasOf, at, columnOf, fromRows } from "./tables";

const MAX_SEARCH = 200;
/** Each word is sought in each field, and a query holds only so many parameters. */
const MAX_WORDS = 20;
/** A trigram index knows nothing of a shorter word. */
export const INDEXED_LENGTH = 3;

export interface Search {
  where?: SQL;
  /** What a trigram index can tell of the matches. It changes no answer. */
  candidates?: SQL;
}

/** Every word must stand in a visible text of the row. A row with no text of its own is found by what it refers to. */
export function searchToSql(access: Access, alias: Alias, q?: string): Search | Refusal {
  const words = readWords(q);
  if ("ok" in words) return words;
  if (words.length === 0) return {};
  const fields = visiblePart(access, alias.resource).fields.filter((field) => field.key !== "id");
  return {
    where: and(...words.map((word) => searchWord(access, alias, fields, word))),
    candidates: and(...words.map((word) => candidates(alias, fields, word))),
  };
}

export function readWords(q = ""): string[] | Refusal {
  if (q.length > MAX_SEARCH || !isStorable(q))
    return refusal("malformed", `Search for up to ${MAX_SEARCH} ordinary characters.`, "q");
  const words = [...new Set(q.split(/\s+/).filter(Boolean))];
  return words.length > MAX_WORDS ? refusal("malformed", `Search for up to ${MAX_WORDS} words.`, "q") : words;
}

/** Unlike a condition's `contains`, a search also ignores accents. */
export function hasWord(text: SQL, word: string): SQL {
  return hasPart(searchableColumn(text), searchable(word));
}

export function searchWord(access: Access, alias: Alias, fields: readonly Field[], word: string): SQL {
  const places = fields.map((field) => {
    const found = searchField(access, alias, field, word);
    return found && and(predicateToSql(access, alias, whereShown(access, alias.resource, field)), found);
  });
  return or(...places) ?? sql`false`;
}

function searchField(access: Access, alias: Alias, field: Field, word: string): SQL | undefined {
  const column = columnOf(alias, field, access.clock);
  if (isText(field)) return hasWord(asText(column), word);
  const options = optionsWith(field, word);
  if (options.length > 0)
    return isList(field) ? sql`(${column.sql} ?| ${arrayOf(options, "text")})` : isAmong(column, options);
  if (field.type !== "reference" || alias.resource.title || field.key === "createdBy") return undefined;
  const target = aliasOf(resourceOf(access.policy, field.to ?? ""), alias);
  const title = fieldOf(target.resource, target.resource.title ?? "");
  if (!title) return undefined;
  return sql`exists (select ${fromRows(target)} and ${refersTo(column, target)} and ${accessFilter(access, target)}
    and ${hasWord(maskedColumn(access, target, title).sql, word)})`;
}

/** The rows that the trigram index cannot rule out. It holds hidden values too, so it never decides a match. */
function candidates(alias: Alias, fields: readonly Field[], word: string): SQL | undefined {
  const { key, builtIn, title } = alias.resource;
  // A record with no title is also found by the titles of other rows, which its index does not hold.
  const textOf = key === "people" ? textOfPerson : !builtIn && title && textOfRecord;
  const texts = [word, ...fields.flatMap((field) => optionsWith(field, word))].map(searchable);
  // Added values are indexed as JSON, which writes some characters in another way.
  if (!textOf || texts.some((text) => text.length < INDEXED_LENGTH || JSON.stringify(text) !== `"${text}"`)) return;
  const whole = textOf((column) => at(alias, column));
  return or(...texts.map((text) => hasWord(whole, text)));
}

/** Not the roles that a person holds, which are in other rows, and so in no index of people. */
function optionsWith({ write, type, options = [] }: Field, word: string): string[] {
  if (type !== "choice" && (type !== "choices" || write === "never")) return [];
  return options.filter(({ label }) => finds(word, label)).map(({ value }) => value);
}
