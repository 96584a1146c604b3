import { may } from "@/lib/access/decide";
import type { Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { queryOf } from "./access-query";
import { type Asked, loadAskedRows } from "./asked-rows";
import { loadSubjects } from "./directory";
import { type Decision, type Evaluation, undecided } from "./messages";

/** One decision for each evaluation, in order. One that could not be read stays in its place, as a denial. */
export async function evaluate(
  directory: Actor,
  evaluations: readonly (Evaluation | Rejection)[],
): Promise<Decision[]> {
  const subjects = evaluations.flatMap((each) => ("ok" in each ? [] : each.subject));
  const actorOf = await loadSubjects(directory, subjects);
  const questions = evaluations.map((each): Asked | Rejection => {
    if ("ok" in each) return each;
    const actor = actorOf(each.subject);
    if ("ok" in actor) return actor;
    const query = queryOf(actor.access.policy, each.resource.type, each.action);
    return "ok" in query ? query : { query, entity: each.resource, access: actor.access };
  });

  const asked = questions.flatMap((each) => ("ok" in each ? [] : each));
  const rows = await loadAskedRows(directory, asked);
  const rowOf = new Map(asked.map((each, index) => [each, rows[index]]));
  return questions.map((question) => {
    if ("ok" in question) return undecided(question);
    const { access, query } = question;
    const row = rowOf.get(question);
    if (row && "ok" in row) return undecided(row);
    // The policy may have changed since the directory was made, and a decision must use the subject's description.
    return {
      decision: row !== undefined && may(access, query.action, { ...row, resource: query.resource }, query.field),
    };
  });
}
