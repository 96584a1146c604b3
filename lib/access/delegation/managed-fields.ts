import type { Field } from "@/lib/model/resources/resource";
import { type Access, personId } from "../access";
import { type Colleague, whyNotManage } from "./people";

/** Delegation can keep someone from a person's fields even where their roles allow the edit. */
export function managedFields(access: Access, colleague: Colleague, fields: readonly Field[]): Field[] {
  const isSelf = colleague.id === personId(access);
  return fields.filter(
    ({ key, added }) => !(isSelf && (key === "active" || key === "email")) && !whyNotManage(access, colleague, added),
  );
}
