import { useRouter } from "next/navigation";
import { useState } from "react";
import { toast } from "sonner";
import { saveRow } from "@/components/form/actions";
import { type PlainForm, usePlainForm } from "@/components/form/use-plain-form";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import type { Settings } from "@/lib/access/policy";
import { isSame, type Values } from "@/lib/resources/resource";
import { refusal } from "@/lib/rows/refusal";
import type { Done } from "@/lib/rows/write/change";
import type { SettingsView } from "@/lib/settings/load-settings";

const STALE = "Someone else has just changed the settings. Theirs are now shown beside yours: look, and save again.";

export interface SettingsDraft extends PlainForm<Done> {
  /** A setting that the person may not see is absent. */
  values: Partial<Settings>;
  isChanged: boolean;
  isLocked: (key: keyof Settings) => boolean;
  set: (changes: Partial<Settings>) => void;
}

/** The settings as they are typed. Only what changed is sent, against the version that the person has seen. */
export function useSettings({ version, values, editable }: SettingsView): SettingsDraft {
  const router = useRouter();
  const [seen, setSeen] = useState({ version, values });
  const [edits, setEdits] = useState<Partial<Settings>>({});
  const changes = Object.fromEntries(
    Object.entries(edits).filter(([key, value]) => !isSame(value, (seen.values as Values)[key])),
  );
  const isChanged = Object.keys(changes).length > 0;
  useUnsavedWarning(isChanged);

  const form = usePlainForm<Done>(async () => {
    const outcome = await saveRow({ resource: "settings", row: "workspace", version: seen.version, values: changes });
    const row = outcome.ok ? outcome.row : outcome.current;
    if (row) setSeen({ version: row.version, values: row as Partial<Settings> });
    if (!outcome.ok) return outcome.reason === "stale" ? refusal("stale", STALE) : outcome;
    setEdits({});
    toast.success("Settings saved.");
    router.refresh();
    return outcome;
  });
  return {
    ...form,
    values: { ...seen.values, ...edits },
    isChanged,
    isLocked: (key) => !form.isReady || !editable.includes(key),
    set: (more) => setEdits({ ...edits, ...more }),
  };
}
