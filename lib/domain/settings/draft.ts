import type { Settings } from "@/lib/access/policy";
import { type Problem, REQUIRED } from "@/lib/model/problems/problem";
import type { Field } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import type { valueSchema } from "@/lib/model/resources/value-schema";

type Edits = Partial<Settings>;

/** The edits that differ from what is stored. */
export function changedSettings(stored: Edits, edits: Edits): Edits {
  return Object.fromEntries(
    Object.entries(edits).filter(([key, value]) => !isSame(value, stored[key as keyof Settings])),
  );
}

/** What stands in the way of saving, as far as the browser can tell. Without `schemaOf`, single values pass. */
export function problemsOf(
  fields: readonly Field[],
  stored: Edits,
  changes: Edits,
  schemaOf?: typeof valueSchema,
): Problem[] {
  const own = fields.flatMap((field): Problem[] => {
    if (!schemaOf || field.type === "data" || !Object.hasOwn(changes, field.key)) return [];
    const { data, error } = schemaOf(field).safeParse(changes[field.key as keyof Settings]);
    const message = error?.issues[0]?.message ?? (field.required && data === null ? REQUIRED : undefined);
    return message ? [{ path: [field.key], message }] : [];
  });
  return [
    ...own,
    ...checkSessionTimes({ ...stored, ...changes }, "idleMinutes" in changes),
    ...checkRegistration(stored, changes),
  ];
}

/** Only the form refuses this, since a program may switch registration on first and name its roles next. */
function checkRegistration(stored: Edits, changes: Edits): Problem[] {
  const { registrationOpen, registrationRoles } = { ...stored, ...changes };
  const isChanged = "registrationOpen" in changes || "registrationRoles" in changes;
  if (!isChanged || !registrationOpen || registrationRoles?.length) return [];
  return [{ path: ["registrationRoles"], message: "Tick a role to register as, or switch registration off." }];
}

/** My edits on top of someone else's. Both may add or remove a group, so that list is merged and never conflicts. */
export function rebased(base: Edits, mine: Edits, theirs: Edits): Edits {
  if (!mine.ssoGroupRoles) return mine;
  const isIn = ({ ssoGroupRoles }: Edits, pair: { group: string; role: string }): boolean =>
    ssoGroupRoles?.some(({ group, role }) => group === pair.group && role === pair.role) ?? false;
  const kept = (theirs.ssoGroupRoles ?? []).filter((pair) => !isIn(base, pair) || isIn(mine, pair));
  const added = mine.ssoGroupRoles.filter((pair) => !isIn(base, pair) && !isIn(theirs, pair));
  return { ...mine, ssoGroupRoles: [...kept, ...added] };
}

type SessionTimes = Partial<Pick<Settings, "idleMinutes" | "sessionMinutes">>;

/** The fault stands at the time that was changed. The form checks this too, as one types. */
export function checkSessionTimes({ idleMinutes, sessionMinutes }: SessionTimes, changesIdle: boolean): Problem[] {
  if (!idleMinutes || !sessionMinutes || idleMinutes <= sessionMinutes) return [];
  const message = "The idle time-out cannot be longer than the longest session.";
  return [{ path: [changesIdle ? "idleMinutes" : "sessionMinutes"], message }];
}
