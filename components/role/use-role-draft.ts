import { useMemo, useState } from "react";
import { useForm, type UseFormReturn, useWatch } from "react-hook-form";
import { useTitles } from "@/components/form/use-titles";
import { useTimeZone } from "@/components/shell/time-zone";
import { useKeptOverUpgrade } from "@/components/shell/upgrade";
import type { Role } from "@/lib/access/policy";
import { type Cells, cellsOf, entriesOf } from "@/lib/domain/roles/cells";
import { editedCells, type Matrix } from "@/lib/domain/roles/edit-cell";
import type { EditorView } from "@/lib/domain/roles/editor-view";
import {
  BLANK_ROLE,
  knownPolicy,
  type RoleRow,
  rowsNamedBy,
  wholeRole,
  withRole,
} from "@/lib/domain/roles/known-roles";
import { changedValues } from "@/lib/domain/roles/role-changes";
import { type RoleForm, toForm, withForm } from "./role-form";

export interface RoleDraft {
  form: UseFormReturn<RoleForm>;
  /** The version that the draft is based on. Null for a new role. */
  stored: RoleRow | null;
  /** What the draft is compared with, to say what it changes. */
  before: Role;
  matrix: Matrix;
  isTouched: boolean;
  setCells: (cells: Cells) => void;
  /** Drops what was typed, and starts again from this version or from the same one. */
  reset: (role?: RoleRow) => void;
  /** Moves what was typed on to a newer version. */
  rebase: (role: RoleRow) => void;
}

export function useRoleDraft(view: EditorView): RoleDraft {
  // Held as state, so that a refresh of the page cannot move the draft on to a version that nobody here has seen.
  const [stored, setStored] = useState(view.stored);
  const [edits, setEdits] = useState<Cells>({});
  const timeZone = useTimeZone();
  const start = useMemo(() => wholeRole(stored ?? view.start), [stored, view.start]);
  const form = useForm<RoleForm>({
    defaultValues: toForm(start),
    mode: "onChange",
    // The schema library is fetched when the first key is pressed, not with the page.
    resolver: async (...input) => (await import("./role-resolver")).roleResolver(view)(...input),
  });
  const typed = withForm(start, useWatch({ control: form.control, compute: (values) => values }));

  const startCells = cellsOf(start);
  const cells = { ...startCells, ...edits };
  // A change of scope sets aside the cells that the new scope lacks. They come back if it is changed back.
  const [inScope, anywhere] = [new Set(view.offered[typed.scope]), new Set(view.offered.workspace)];
  const kept = Object.entries(cells).filter(([key]) => inScope.has(key) || !anywhere.has(key));
  const role = { ...typed, ...entriesOf(Object.fromEntries(kept), start) };
  const before = stored ? start : BLANK_ROLE;
  const policy = withRole(knownPolicy(view.resources, view.others, timeZone), role);
  const titles = useTitles(rowsNamedBy(policy, [before, ...policy.roles.values()]));

  function restart(from: RoleRow | null, typedOver: Partial<Role>, cellsOver: Cells): void {
    setStored(from);
    setEdits(cellsOver);
    form.reset(toForm({ ...wholeRole(from ?? view.start), ...typedOver }));
  }

  const isTouched = Object.keys(changedValues(start, role)).length > 0;
  const draft = isTouched ? { stored, over: changedValues(start, typed), edits } : undefined;
  useKeptOverUpgrade("role", draft, (kept) => restart(kept.stored, kept.over, kept.edits));

  return {
    form,
    stored,
    before,
    matrix: {
      policy: { ...policy, titles },
      role,
      cells,
      stored: cellsOf(before),
      grantable: view.grantable,
    },
    isTouched,
    setCells: (next) => setEdits(editedCells(startCells, next)),
    reset: (from) => restart(from ?? stored, {}, {}),
    rebase: (from) => restart(from, changedValues(start, typed), edits),
  };
}
