import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { saveRow } from "@/components/form/actions";
import type { Conflict } from "@/components/form/conflict";
import { type PlainForm, usePlainForm } from "@/components/form/use-plain-form";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { useKeptOverUpgrade } from "@/components/shell/upgrade";
import { toast } from "@/components/ui/toast";
import type { Settings } from "@/lib/access/policy";
import { changedSettings, problemsOf, rebased } from "@/lib/domain/settings/draft";
import type { SettingsView } from "@/lib/domain/settings/load-settings";
import { isSame, type Values } from "@/lib/model/resources/value";
import type { valueSchema } from "@/lib/model/resources/value-schema";
import type { Done } from "@/lib/rows/write/change";

export interface SettingsDraft extends PlainForm<Done> {
  /** A setting that the person may not see is absent. */
  values: Partial<Settings>;
  /** Present after a save that came too late. */
  conflicts: Conflict[] | undefined;
  isChanged: boolean;
  mayEdit: (key: keyof Settings) => boolean;
  set: (changes: Partial<Settings>) => void;
}

/** The settings as they are typed. Only what changed is sent, against the version that the person has seen. */
export function useSettings({ version, values, editable }: SettingsView): SettingsDraft {
  const router = useRouter();
  const [seen, setSeen] = useState({ version, values });
  const [edits, setEdits] = useState<Partial<Settings>>({});
  const [conflicts, setConflicts] = useState<Conflict[]>();
  const [isEditedSinceSave, setEditedSinceSave] = useState(false);
  const changes = changedSettings(seen.values, edits);
  const isChanged = Object.keys(changes).length > 0;
  const problems = problemsOf(editable, seen.values, changes, useValueSchema());
  useUnsavedWarning(isChanged);
  useKeptOverUpgrade("settings", isChanged ? { seen, edits } : undefined, (kept) => {
    setSeen(kept.seen);
    setEdits(kept.edits);
  });

  function meet(theirs: Values): void {
    const [mine, base] = [changes as Values, seen.values as Values];
    setEdits(rebased(seen.values, changes, theirs as Partial<Settings>));
    setConflicts(
      editable
        .filter(({ key, type }) => type !== "data" && key in mine)
        .filter(({ key }) => !isSame(theirs[key], base[key]) && !isSame(theirs[key], mine[key]))
        .map((field) => ({ field, mine: mine[field.key] ?? null, theirs: theirs[field.key] ?? null })),
    );
  }

  const form = usePlainForm<Done>(async () => {
    if (problems[0]) return { ok: false, reason: "invalid", message: problems[0].message, problems };
    const outcome = await saveRow({ resource: "settings", row: "workspace", version: seen.version, values: changes });
    const row = outcome.ok ? outcome.row : outcome.current;
    if (row) setSeen({ version: row.version, values: row as Partial<Settings> });
    setEditedSinceSave(false);
    setConflicts(undefined);
    if (!outcome.ok) return row ? void meet(row) : outcome;
    setEdits({});
    toast.success("Settings saved.");
    router.refresh();
    return outcome;
  });
  return {
    ...form,
    errorAt: (name) =>
      problems.find(({ path }) => path[0] === name)?.message ?? (isEditedSinceSave ? undefined : form.errorAt(name)),
    values: { ...seen.values, ...edits },
    conflicts,
    isChanged,
    mayEdit: (key) => editable.some((field) => field.key === key),
    set(more) {
      setEdits({ ...edits, ...more });
      setEditedSinceSave(true);
    },
  };
}

/** zod is a large part of a page, so it follows the form. If it cannot be fetched, the server alone checks. */
function useValueSchema(): typeof valueSchema | undefined {
  const [loaded, setLoaded] = useState<{ valueSchema: typeof valueSchema }>();
  useEffect(() => void import("@/lib/model/resources/value-schema").then(setLoaded, () => undefined), []);
  return loaded?.valueSchema;
}
