import { resourceOf } from "@/lib/access/policy";
import type { Condition } from "@/lib/model/conditions/condition";
import { evaluate } from "@/lib/model/conditions/evaluate";
import type { Refusal } from "@/lib/model/problems/refusal";
import { isText, type Resource, textsOf } from "@/lib/model/resources/resource";
import { finds } from "@/lib/model/resources/searchable";
import { optionLabel } from "@/lib/model/resources/value-text";
import type { Actor } from "@/lib/rows/actor";
import { checkFilter } from "@/lib/rows/list-filter";
import { describeListing, parseFilterParam } from "@/lib/rows/listing/load-listing";
import type { ListParams } from "@/lib/rows/listing/params";
import type { Crew, CrewMember } from "./crew";
import { crewResource, FILTER_ONLY, listedValues } from "./crew-fields";

export interface Found {
  ok: true;
  resource: Resource;
  filter: Condition | undefined;
  members: CrewMember[];
}

/**
 * The people whom a search and a filter find, each with all their roles, because an action on a person concerns them
 * all. It reads the masked crew and not the table: a role from above is masked as if it were given here.
 */
export async function findMembers(actor: Actor, crew: Crew, params: ListParams): Promise<Found | Refusal> {
  const { policy, clock } = actor.access;
  const known = describeListing(actor, resourceOf(policy, "assignments"), params, crew.project.id).resource;
  const projectRoles = [...policy.roles.values()].flatMap(({ key, scope }) => (scope === "project" ? key : []));
  const resource = crewResource(known, projectRoles);
  const read = parseFilterParam(params);
  if (!read.ok) return read;
  const checked = await checkFilter(actor, resource, read.filter);
  if (!checked.ok) return checked;

  const words = params.q?.split(/\s+/).filter(Boolean) ?? [];
  const members = crew.members.filter((member) => {
    const text = words.length > 0 ? textOf(resource, member) : "";
    return (
      words.every((word) => finds(word, text)) &&
      member.assignments.some((each) => evaluate(checked.test, { values: listedValues(member, each) }, clock))
    );
  });
  return { ok: true, resource, filter: read.filter, members };
}

function textOf({ fields }: Resource, member: CrewMember): string {
  const searched = fields.filter((field) => isText(field) || (field.type === "choice" && !FILTER_ONLY.includes(field)));
  const texts = member.assignments.flatMap((assignment) => {
    const values = listedValues(member, assignment);
    return searched.flatMap((field) => textsOf(values[field.key]).map((text) => optionLabel(field, text)));
  });
  return [member.email, ...texts].join(" ");
}
