import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { useIdempotent } from "@/components/form/use-idempotent";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Role } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { LISTS } from "@/lib/domain/roles/cells";
import type { Matrix } from "@/lib/domain/roles/edit-cell";
import type { EditorView } from "@/lib/domain/roles/editor-view";
import type { RoleRow } from "@/lib/domain/roles/known-roles";
import { changedValues, SETTINGS } from "@/lib/domain/roles/role-changes";
import { isComplete } from "@/lib/model/conditions/outline";
import type { Problem } from "@/lib/model/problems/problem";
import { isolate } from "@/lib/model/resources/isolate";
import { saveRoleAction } from "./actions";
import type { RoleDraft } from "./use-role-draft";

export interface Saving {
  save: () => void;
  pending: boolean;
  /** Why the draft, as it stands, was not saved. */
  refusal?: string;
  /** A newer version than the one that the draft is based on. */
  newer?: RoleRow;
}

export function useSaveRole(view: EditorView, { form, stored, before, matrix, reset }: RoleDraft): Saving {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [refused, setRefused] = useState<{ draft: string; message: string }>();
  const [current, setCurrent] = useState<RoleRow>();
  const saveRole = useIdempotent(saveRoleAction);
  const draft = JSON.stringify(matrix.role);

  async function send(): Promise<void> {
    const unfinished = unfinishedConditions(matrix.role).map((problem) => inWords(matrix, problem));
    if (unfinished.length > 0) return setRefused({ draft, message: [...new Set(unfinished)].join(" ") });
    const values = changedValues(before, matrix.role);
    const scope = view.writable.includes("scope") && { scope: matrix.role.scope };
    const result = await saveRole(
      stored ? { stored: { id: stored.id, version: stored.version }, values } : { values: { ...values, ...scope } },
    ).catch(() => null);

    if (!result) return setRefused({ draft, message: `${UNREACHABLE.message} Your changes are still here.` });
    if (result.ok) {
      toast.success(`${isolate(matrix.role.name)} ${stored ? "saved" : "created"}`);
      if (stored && result.role) return reset(result.role);
      return startTransition(() => router.push(result.role ? routes.row("roles", result.role) : routes.list("roles")));
    }
    if (result.role) return setCurrent(result.role);
    for (const { path, message } of result.problems) {
      const setting = SETTINGS.find((each) => each === path[0]);
      if (setting) form.setError(setting, { message }, { shouldFocus: true });
    }
    const sentences = new Set(result.problems.map((problem) => inWords(matrix, problem)));
    setRefused({ draft, message: [...sentences].join(" ") || result.message });
  }

  return {
    save: () => startTransition(() => form.handleSubmit(send)()),
    pending,
    refusal: refused?.draft === draft ? refused.message : undefined,
    newer: current && stored && current.version > stored.version ? current : undefined,
  };
}

function unfinishedConditions(role: Role): Problem[] {
  return LISTS.flatMap((list) =>
    (role[list] ?? []).flatMap(({ when, check }, index) =>
      isComplete(when) && isComplete(check) ? [] : { path: [list, index], message: "A condition still needs a value." },
    ),
  );
}

/** A problem with an entry says which row of the matrix it is in. */
function inWords({ policy, role }: Matrix, { path: [list, index], message }: Problem): string {
  const entry = (list === "allow" || list === "deny") && typeof index === "number" ? role[list]?.[index] : undefined;
  const resource = entry && policy.resources.get(entry.resource);
  return resource ? `${resource.label}: ${message}` : message;
}
