import { importJobs } from "@/db/schema";
import { withWayIn } from "@/lib/auth/in-use";
import { createPasswordLink } from "@/lib/auth/password-link";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { isOwnJob } from "./load";

/**
 * A table of new links for those whom a job added and who cannot sign in yet. They are made on
 * request, since a link is never stored.
 */
export async function newcomerLinks(actor: Actor, id: string): Promise<string[][]> {
  const [job] = await actor.db.select({ added: importJobs.added }).from(importJobs).where(isOwnJob(actor, id));
  const added = job?.added ?? [];
  const signedUp = await withWayIn(actor.db, added);
  const rows = [["Name", "E-mail", "Password link", "Why there is none"]];
  for (const person of added.filter((each) => !signedUp.has(each))) {
    const row = await getRow(actor, "people", person);
    if (!row) continue;
    const link = await createPasswordLink(actor, person);
    rows.push([String(row.name ?? ""), String(row.email ?? ""), ...(link.ok ? [link.url, ""] : ["", link.message])]);
  }
  return rows;
}
