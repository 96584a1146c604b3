import { type CountedMail, passwordLinkMail } from "@/lib/accounts/mail-status";
import { linkRight, resetRight } from "@/lib/accounts/password/password-link";
import { maySignOutPerson } from "@/lib/accounts/session/revoke";
import { hasWayIn } from "@/lib/accounts/way-in";
import { canMail } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";

/** What the viewer may do about a person's signing in. */
export interface SignInHelp {
  /** `first` while the person has no way in yet. Null if the viewer may neither copy nor mail the link. */
  link: "first" | "reset" | null;
  mayCopy: boolean;
  mayMail: boolean;
  maySignOut: boolean;
  /** The mail with their link, if no mail server has taken it. */
  unsent?: CountedMail[];
}

export async function loadSignInHelp(actor: Actor, person: string): Promise<SignInHelp> {
  const row = await findRow(actor, "people", person);
  const mayCopy = row !== null && (await linkRight(actor, row)).ok;
  const mayMail = row !== null && canMail() && (await resetRight(actor, row)).ok;
  const maySignOut = row !== null && (await maySignOutPerson(actor, row));
  if (!mayCopy && !mayMail) return { link: null, mayCopy, mayMail, maySignOut };
  const unsent = mayMail ? await passwordLinkMail(actor.db, [person]) : undefined;
  return { link: (await hasWayIn(actor.db, person)) ? "reset" : "first", mayCopy, mayMail, maySignOut, unsent };
}
