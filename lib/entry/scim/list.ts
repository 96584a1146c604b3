import { mapPaced } from "@/lib/base/pace";
import type { Values } from "@/lib/model/resources/value";
import { isStorable } from "@/lib/model/resources/value-schema";
import { ScimError } from "@/lib/model/scim/error";
import { equalities, matcher, member } from "@/lib/model/scim/read";
import { parseFilter } from "@/lib/model/scim/parse-filter";
import type { Actor } from "@/lib/rows/actor";
import { listResponse, MAX_PAGE } from "./answers";
import type { Endpoint } from "./endpoint";
import type { View } from "./view";

const DEFAULT_PAGE = 100;

/** An index finds what providers look up: a name, an e-mail or an id. Any other filter reads everything, in pieces. */
export async function answerList(actor: Actor, endpoint: Endpoint, view: View, query: Values): Promise<Response> {
  const start = Math.max(wholeNumber(query, "startIndex") ?? 1, 1);
  const count = Math.min(Math.max(wholeNumber(query, "count") ?? DEFAULT_PAGE, 0), MAX_PAGE);
  const text = String(member(query, "filter") ?? "");
  const filter = text ? parseFilter(text) : undefined;
  const equal = (filter ? equalities(filter) : []).map(([path, value]) => [path.toLowerCase(), String(value)] as const);
  let ids = isStorable(equal) ? await endpoint.candidates(actor.db, new Map(equal)) : [];

  if (filter) {
    const [matches, matching] = [matcher(filter, endpoint.type), [] as string[]];
    for (let at = 0; at < ids.length; at += MAX_PAGE) {
      const entries = await endpoint.load(actor, ids.slice(at, at + MAX_PAGE), (name) =>
        text.toLowerCase().includes(name),
      );
      await mapPaced(entries, (entry) => matches(view.whole(entry)) && matching.push(entry.row.id));
    }
    ids = matching;
  }
  const page = await endpoint.load(actor, ids.slice(start - 1, start - 1 + count), view.isNeeded);
  return listResponse(page.map(view.whole).map(view.narrow), ids.length, start);
}

function wholeNumber(query: Values, name: string): number | undefined {
  const text = member(query, name);
  if (text && !/^-?\d{1,15}$/.test(String(text)))
    throw new ScimError("invalidValue", `“${name}” must be a whole number.`);
  return text ? Number(text) : undefined;
}
