import { listDevices, type SignedInDevice } from "@/lib/accounts/session/devices";
import type { Session } from "@/lib/accounts/session/sessions";
import { type TwoStepStatus, twoStepOf } from "@/lib/accounts/two-step/manage";
import { needsTwoStep } from "@/lib/accounts/two-step/requirement";
import { hasPassword } from "./way-in";

/** What the Account page shows about the ways into one's own account. */
export interface SecurityView {
  twoStep: TwoStepStatus | null;
  isRequired: boolean;
  username: string | null;
  devices: SignedInDevice[];
}

export async function loadSecurityView(session: Session): Promise<SecurityView> {
  const { db, access } = session.holder;
  const [twoStep, username, devices] = await Promise.all([
    twoStepOf(db, session.person),
    usernameOf(session),
    listDevices(session),
  ]);
  return { twoStep, isRequired: needsTwoStep(access), username, devices };
}

/** The e-mail that goes with the person's password. Null if they have no password. */
export async function usernameOf({ holder: { db, access }, person }: Session): Promise<string | null> {
  return (await hasPassword(db, person)) ? String(access.person?.email) : null;
}
