import { type Access, personId } from "@/lib/access/access";
import { type Colleague, whyNotManage } from "@/lib/access/delegation/people";
import type { Field } from "@/lib/resources/resource";

/** Delegation can keep someone from a person's fields even where their roles allow the edit. */
export function managedFields(access: Access, colleague: Colleague, fields: readonly Field[]): Field[] {
  const isSelf = colleague.id === personId(access);
  return fields.filter(
    ({ key, added }) => !(isSelf && (key === "active" || key === "email")) && !whyNotManage(access, colleague, added),
  );
}
