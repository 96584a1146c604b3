import { type Part, type Seen, subjectOf, whoOf, type Wording } from "@/lib/domain/audit/entry";
import {
  PASSWORD_SET,
  RECOVERY_CODE_USED,
  RECOVERY_CODES_MADE,
  REGISTRATION_DECLINED,
  SSO_LINKED,
  TWO_STEP_MOVED,
  TWO_STEP_OFF,
  TWO_STEP_ON,
} from "@/lib/model/resources/audit-actions";

const DONE = new Map([
  [TWO_STEP_ON, "turned on two-step sign-in"],
  [TWO_STEP_MOVED, "moved two-step sign-in to another app"],
  [TWO_STEP_OFF, "turned off two-step sign-in"],
  [RECOVERY_CODES_MADE, "made new recovery codes"],
  [RECOVERY_CODE_USED, "used a recovery code"],
  [PASSWORD_SET, "chose a password"],
  [SSO_LINKED, "linked an account at the provider"],
  [REGISTRATION_DECLINED, "declined the registration"],
]);

/** The sentence for a change to how someone signs in. Nothing for any other entry. */
export function accountHeadline(seen: Seen, wording: Wording): Part[] | undefined {
  const { action, actor, row, via } = seen.entry;
  const done = DONE.get(String(action));
  if (!done) return undefined;
  const who = via === "visitor" ? "Someone with a password link" : whoOf(seen, wording);
  return [who, ` ${done}`, ...(actor && actor === row ? [] : [" for ", ...subjectOf(seen)])];
}
