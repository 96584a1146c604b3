import { type CountedMail, passwordLinkMail } from "@/lib/accounts/mail-status";
import { mayMailPasswordLink } from "@/lib/accounts/password/mail-password-link";
import { mayCreatePasswordLink } from "@/lib/accounts/password/password-link";
import { maySignOutPerson } from "@/lib/accounts/session/sign-out-person";
import { hasWayIn } from "@/lib/accounts/way-in";
import type { Actor } from "@/lib/rows/actor";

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
  const [mayCopy, mayMail, maySignOut] = await Promise.all([
    mayCreatePasswordLink(actor, person),
    mayMailPasswordLink(actor, person),
    maySignOutPerson(actor, person),
  ]);
  if (!mayCopy && !mayMail) return { link: null, mayCopy, mayMail, maySignOut };
  const unsent = mayMail ? await passwordLinkMail(actor.db, [person]) : undefined;
  return { link: (await hasWayIn(actor.db, person)) ? "reset" : "first", mayCopy, mayMail, maySignOut, unsent };
}
