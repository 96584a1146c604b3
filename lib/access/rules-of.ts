import type { Resource } from "@/lib/model/resources/resource";
import type { CheckedRule } from "@/lib/model/resources/rules";
import type { Access } from "./access";
import { testOf } from "./predicate";

/** A resource's rules, ready to run on this person's writes. */
export function rulesOf(access: Access, resource: Resource): CheckedRule[] {
  return resource.rules.map((rule) => ({
    ...rule,
    when: testOf(access, resource, rule.when, true),
    require: testOf(access, resource, rule.require),
    hasNoActor: access.identity.kind === "operator" || access.identity.kind === "system",
  }));
}
