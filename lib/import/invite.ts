import { mailPasswordLink } from "@/lib/auth/mail-password-link";
import type { Actor } from "@/lib/rows/actor";

export interface Invitations {
  sent: number;
  /** Why the others were not, each reason once. */
  reasons: string[];
}

/** Mails the people whom an import created a link with which to choose a password. */
export async function invitePeople(actor: Actor, ids: readonly string[]): Promise<Invitations> {
  const reasons = new Set<string>();
  let sent = 0;
  for (const id of ids) {
    const mailed = await mailPasswordLink(actor, id);
    if (mailed.ok) sent++;
    else reasons.add(mailed.message);
  }
  return { sent, reasons: [...reasons] };
}
