import { refusal } from "@/lib/model/problems/refusal";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { resourceOfType } from "./access-query";
import { evaluate } from "./evaluate";
import { actionSearchSchema, read } from "./messages";
import { paged, type Results } from "./paging";

/** The actions whose evaluation is yes, in alphabetical order. The cursor is the last one so far. */
export async function searchActions(directory: Actor, body: unknown): Promise<Results | Rejection> {
  const search = read(actionSearchSchema, body);
  if ("ok" in search) return search;
  const { subject, resource } = search;
  return paged(search, async ({ cursor, limit }) => {
    if (cursor === "") return refusal("malformed", "This is not a cursor.");
    const type = resourceOfType(directory.access.policy, resource.type);
    if ("ok" in type) return type;
    const names = type.actions.toSorted();
    const decisions = await evaluate(
      directory,
      names.map((name) => ({ subject, resource, action: { name } })),
    );
    // `create` alone needs no stored row, and must not make a missing one look as if it were there.
    const error = decisions.find(({ context }, index) => context && names[index] !== "create")?.context?.error;
    if (error) return reject(error.status, error.message);

    const allowed = names.filter((_, index) => decisions[index]?.decision);
    const left = allowed.filter((name) => name > (cursor ?? ""));
    return {
      ok: true,
      items: left.slice(0, limit).map((name) => ({ name })),
      next: left.length > limit ? (left[limit - 1] ?? null) : null,
      total: allowed.length,
    };
  });
}
