import { parseFieldValue } from "@/lib/access/new-row";
import { buildPolicy, EVERYONE, type Policy, resourceOf, roleOf } from "@/lib/access/policy";
import type { ShapeOf } from "@/lib/access/stored-row";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import { fieldOf } from "@/lib/model/resources/resource";
import { isValid, type Run } from "@/lib/rows/write/draft";

/**
 * The policy with every valid change of the run made. Types may name each other, and the roles and fields that the
 * batch goes on to make; the end of the batch checks that those came.
 */
export function nextPolicy(run: Run<ShapeOf<"types">>): Policy {
  const { policy } = run.access;
  const comingRoles = run.changes
    .flatMap(({ resource, action, values }) =>
      resource === "roles" && action === "create" ? [String(values?.key)] : [],
    )
    .filter((key) => !policy.roles.has(key))
    .map((key) => ({ ...roleOf(policy, EVERYONE), key, name: key }));
  const types = new Map(
    policy.types.map((type) => [type.key, run.action === "create" ? withComingFields(run, type) : type]),
  );
  for (const { before, after } of run.drafts.filter(isValid)) {
    if (after) types.set(String(after.values.key), after.values);
    else types.delete(String(before?.values.key));
  }
  return buildPolicy(policy, [...types.values()], [...policy.roles.values(), ...comingRoles]);
}

function withComingFields(
  { access: { policy }, changes }: Run<ShapeOf<"types">>,
  type: TypeDefinition,
): TypeDefinition {
  const edit = changes.findLast(
    ({ resource, action, row }) => resource === "types" && action === "edit" && row === type.key,
  );
  const resource = resourceOf(policy, "types");
  const field = fieldOf(resource, "fields");
  const coming = field && parseFieldValue(policy, resource, field, edit?.values?.fields).value;
  return coming ? { ...type, fields: coming as TypeDefinition["fields"] } : type;
}
