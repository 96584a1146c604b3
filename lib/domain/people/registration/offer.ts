import { type Policy, resourceOf } from "@/lib/access/policy";
import type { Field } from "@/lib/model/resources/resource";
import { profileFields } from "../newcomer";

/** A role that one may register as, with all that its form asks. */
export interface OfferedRole {
  key: string;
  name: string;
  description: string | null;
  fields: Field[];
}

/** Empty while self-registration is off. */
export function rolesOffered(policy: Policy): OfferedRole[] {
  const { registrationOpen, registrationRoles } = policy.settings;
  const common = resourceOf(policy, "people").fields.filter(({ key }) => key === "name" || key === "email");
  return (registrationOpen ? (registrationRoles ?? []) : [])
    .flatMap((key) => policy.roles.get(key) ?? [])
    .map(({ key, name, description }) => ({
      key,
      name,
      description,
      fields: [...common, ...profileFields(policy, [key])],
    }));
}
