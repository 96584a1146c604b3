import type { Database } from "@/db/client";
import { textsOf } from "@/lib/model/resources/value";
import { actAs } from "@/lib/rows/actor";
import { type NamedRole, namedRoles } from "@/lib/rows/display";
import { listRows, MAX_LIMIT } from "@/lib/rows/list";

export interface SamplePerson {
  name: string;
  email: string;
  /** Highest first. */
  roles: NamedRole[];
}

/** Everyone who can sign in, oldest first. It reads as the operator, so only a demo's sign-in page may show it. */
export async function listSamplePeople(db: Database): Promise<SamplePerson[]> {
  const operator = await actAs(db, { kind: "operator" });
  const page = await listRows(operator, "people", { filter: { active: { eq: true } }, limit: MAX_LIMIT });
  return (page.ok ? page.items : []).toReversed().map((person) => {
    const held = [...textsOf(person.roles), ...textsOf(person.projectRoles)];
    const roles = namedRoles(operator.access.policy).filter(({ key }) => held.includes(key));
    return {
      name: String(person.name),
      email: String(person.email),
      roles,
    };
  });
}
