import type { Access } from "@/lib/access/access";
import { grantsOf } from "@/lib/access/grants";
import { resourceOf } from "@/lib/access/policy";
import { type Grant, type Question, unitsOf, WHOLE } from "@/lib/access/role-grants";
import type { Condition } from "@/lib/model/conditions/condition";

const OWN: Condition = { createdBy: { eq: { ref: "actor.id" } } };

/** The field of an assignment that each field of an invitation gives away. `details` may hold any, so it is not here. */
const SHOWS: Record<string, string> = {
  [WHOLE]: "role",
  email: "person",
  roles: "role",
  from: "from",
  until: "until",
  expiresAt: "role",
  createdAt: "createdAt",
  createdBy: "createdBy",
  updatedAt: "updatedAt",
};

/**
 * Whoever may create an assignment may invite to it, with no entry. This says only where: the write tries the very
 * assignments. They manage their own invitations, and those of others where they assign and view without conditions.
 */
export function invitationGrants(access: Access, question: Question): Grant[] {
  const resource = resourceOf(access.policy, "assignments");
  const [create, view] = [
    grantsOf(access, { resource, action: "create" }),
    grantsOf(access, { resource, action: "view" }),
  ];
  const [source, fields] = [{ kind: "built-in" } as const, unitsOf(question)];
  const assigning = create.allow.filter((grant) => grant.fields.includes("role"));
  const when = question.action === "create" ? undefined : OWN;
  const own = assigning.map(({ projects }): Grant => ({ fields, projects, when, source }));
  if (!when || create.deny.length + view.deny.length > 0) return own;

  const isPlain = (grant: Grant): boolean => !grant.when && !grant.rows && grant.fields.includes("role");
  const others = assigning.filter(isPlain).flatMap((giving) =>
    view.allow.filter(isPlain).map((seeing): Grant => ({
      fields: fields.filter((key) => seeing.fields.includes(SHOWS[key] ?? "")),
      projects: inBoth(giving.projects, seeing.projects),
      source,
    })),
  );
  return [...own, ...others];
}

function inBoth(a: Grant["projects"], b: Grant["projects"]): Grant["projects"] {
  return a && b ? new Set([...a].filter((id) => b.has(id))) : (a ?? b);
}
