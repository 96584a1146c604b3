import type { ReactNode } from "react";
import type { Matrix } from "@/lib/domain/roles/edit-cell";
import { type Setting, SETTING_LABELS, settingInWords } from "@/lib/domain/roles/role-changes";

/** The settings that may be seen but not changed. */
export function RoleFacts({ matrix, settings }: { matrix: Matrix; settings: readonly Setting[] }): ReactNode {
  if (settings.length === 0) return null;
  return (
    <dl className="col-span-full flex flex-wrap gap-x-12 gap-y-3">
      {settings.map((setting) => (
        <div key={setting} className="min-w-0">
          <dt className="text-xs text-muted">{SETTING_LABELS[setting]}</dt>
          <dd className="mt-0.5 font-medium wrap-anywhere">{settingInWords(matrix.policy, matrix.role, setting)}</dd>
        </div>
      ))}
    </dl>
  );
}
