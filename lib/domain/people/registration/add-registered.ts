import { z } from "zod";
import type { Database } from "@/db/client";
import { applicants } from "@/db/schema";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { canMail } from "@/lib/platform/mail/queue";
import { actAs } from "@/lib/rows/actor";
import { lock } from "@/lib/rows/write/lock";
import { write } from "@/lib/rows/write/write";
import { addNewcomer, refuseOffForm } from "../newcomer";
import { rolesOffered } from "./offer";

export const registrationSchema = z.strictObject({ role: z.string(), values: z.record(z.string(), z.unknown()) });

export type Registration = z.infer<typeof registrationSchema>;

type Added = { ok: true; id: string; needsApproval: boolean } | Refusal;

/** Makes the person that a registration describes, by the settings as they are now. Run it in a transaction. */
export async function addRegistered(db: Database, { role, values }: Registration): Promise<Added> {
  await lock(db, [{ resource: "assignments", action: "create" }]);
  const writer = await actAs(db, { kind: "system", name: "registration" });
  const { policy } = writer.access;
  const offered = rolesOffered(policy).find(({ key }) => key === role);
  if (!offered) return refusal("forbidden", "Nobody can register in this role now.");
  const refused = refuseOffForm(offered.fields, values);
  if (refused) return refused;

  // With no mail nothing shows that the address is theirs, so staff must.
  const needsApproval = policy.settings.registrationApproval || !canMail();
  const person = await addNewcomer(writer, { ...values, active: !needsApproval }, () =>
    write(writer, [{ resource: "assignments", action: "create", values: { person: values.email, role } }]),
  );
  if (!person.ok) return person;
  if (needsApproval) await db.insert(applicants).values({ person: person.id, confirmed: canMail() });
  return { ok: true, id: person.id, needsApproval };
}
