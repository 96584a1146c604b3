import type { Settings } from "@/lib/access/policy";
import type { Problem } from "@/lib/model/problems/problem";

type SessionTimes = Partial<Pick<Settings, "idleMinutes" | "sessionMinutes">>;

/** The fault stands at the time that was changed. The form checks this too, as one types. */
export function checkSessionTimes({ idleMinutes, sessionMinutes }: SessionTimes, changesIdle: boolean): Problem[] {
  if (!idleMinutes || !sessionMinutes || idleMinutes <= sessionMinutes) return [];
  const message = "The idle time-out cannot be longer than the longest session.";
  return [{ path: [changesIdle ? "idleMinutes" : "sessionMinutes"], message }];
}
