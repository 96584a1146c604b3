import { fault, type Hooks, kept } from "@/lib/rows/write/draft";

export const settingsHooks: Hooks = {
  check(run) {
    for (const draft of kept(run)) {
      if (!isTimeZone(String(draft.after.values.timeZone)))
        fault(draft, ["timeZone"], "Choose a time zone, such as Europe/Lisbon.");
    }
  },
};

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}
