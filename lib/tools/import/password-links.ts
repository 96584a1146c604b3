import { createPasswordLink, mailPasswordLink } from "@/lib/accounts/password/password-link";
import { withWayIn } from "@/lib/accounts/way-in";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { csvOfText } from "@/lib/tools/export/csv";

export interface MailedLinks {
  sent: number;
  /** Why the others were not, each reason once. */
  reasons: string[];
}

export interface LinksFile {
  ok: true;
  csv: string;
}

/** Mails each of these people a link with which to choose a password. */
export async function mailPasswordLinks(actor: Actor, ids: readonly string[]): Promise<MailedLinks> {
  const reasons = new Set<string>();
  let sent = 0;
  for (const id of ids) {
    const mailed = await mailPasswordLink(actor, id);
    if (mailed.ok) sent++;
    else reasons.add(mailed.message);
  }
  return { sent, reasons: [...reasons] };
}

/** New links for those of these people who cannot sign in yet. They are made on request, since a link is never stored. */
export async function passwordLinksFile(actor: Actor, ids: readonly string[]): Promise<LinksFile> {
  const signedUp = await withWayIn(actor.db, ids);
  const rows = [["Name", "E-mail", "Password link", "Why there is none"]];
  for (const person of ids.filter((each) => !signedUp.has(each))) {
    const row = await getRow(actor, "people", person);
    if (!row) continue;
    const link = await createPasswordLink(actor, person);
    rows.push([String(row.name ?? ""), String(row.email ?? ""), ...(link.ok ? [link.url, ""] : ["", link.message])]);
  }
  return { ok: true, csv: csvOfText(rows) };
}
