import { useState } from "react";
import { isUpgraded, UPGRADED, useKeptOverUpgrade } from "@/components/shell/upgrade";
import { tooLarge } from "@/components/ui/unreachable";
import type { Problem } from "@/lib/model/problems/problem";
import type { Refusal } from "@/lib/model/problems/refusal";
import { changedMeanwhile, changesOf, conflictsOf, type FieldChange } from "@/lib/model/resources/edits";
import type { FormDescription } from "@/lib/model/resources/form";
import { fieldOf } from "@/lib/model/resources/resource";
import type { Row, Values } from "@/lib/model/resources/value";
import type { Done, Outcome } from "@/lib/rows/write/change";
import type { Conflict } from "./conflict";
import { errorKeyOf, errorsOf, useEdits, WHOLE_FORM, type Edits, type Errors } from "./use-edits";
import { useUnsavedWarning } from "./use-unsaved-warning";

interface Saving {
  resource: string;
  row?: string;
  version?: number;
  values: Values;
}

export type Save = (saving: Saving) => Promise<Outcome>;

export interface RowFormState extends Omit<Edits, "replace" | "submit"> {
  form: FormDescription;
  /** What the inputs show. */
  values: Values;
  /** The row that stood in the way of the last save, by the key of the error that tells of it. */
  links: ReadonlyMap<string, { title?: string; href?: string }>;
  /** Present after a stale save, even if no field was changed by both. */
  conflicts?: Conflict[];
  /** What else the other person changed, in the form or outside it. */
  theirChanges: FieldChange[];
  /** A save was tried while a conflict was open. */
  mustChoose: boolean;
  isSaved: boolean;
  submit: () => void;
}

const OUTDATED = "Nothing was saved, and this form may be out of date. Copy what you typed, then reload.";
const NOT_OFFERED = "This choice is no longer offered. Reload the page to see which are.";
const FIELD_IS_GONE = "This field has been removed, or is now hidden from you.";
const UNREACHABLE = "The server did not answer, so this may not be saved. What you typed is still here: try again.";

/** Saving a form: only what changed, against the version that the person has seen. Without `onSaved`, a preview. */
export function useRowForm(
  given: FormDescription,
  save: Save,
  onSaved?: (done: Done) => void,
  staysOpen = false,
): RowFormState {
  // A refreshed page must not move the version on unseen, or the next save would undo someone's edit.
  const [seen, setSeen] = useState(given.row && { row: given.row, values: given.values });
  const form = { ...given, ...seen, fields: given.fields.filter(({ type }) => type !== "data") };
  const { replace, ...typed } = useEdits(form);
  const [refused, setRefused] = useState<Errors>(new Map());
  const [linked, setLinked] = useState<Problem[]>([]);
  const [conflicts, setConflicts] = useState<Conflict[]>();
  const [theirChanges, setTheirChanges] = useState<FieldChange[]>([]);
  const [mustChoose, setMustChoose] = useState(false);
  const [isSaved, setSaved] = useState(false);
  const changes = changesOf(form, typed.edits);
  const undecided = (conflicts ?? []).filter(({ field }) => !Object.hasOwn(typed.edits, field.key));
  const isUnsaved = Boolean(onSaved) && !isSaved && Object.keys(changes).length + undecided.length > 0;
  useUnsavedWarning(isUnsaved);
  const name = [form.resource, given.row?.id, ...form.fields.map(({ key }) => key)].join();
  useKeptOverUpgrade(name, isUnsaved ? { seen, edits: typed.edits } : undefined, (kept) => {
    setSeen(kept.seen);
    replace(kept.edits);
  });

  async function send(): Promise<void> {
    if (!onSaved) return;
    setMustChoose(undecided.length > 0);
    if (undecided.length > 0) return;
    const { resource, row } = form;
    const outcome = await save({ resource, row: row?.id, version: row?.version, values: changes }).catch(tooLarge);
    if (!outcome)
      setRefused(new Map([[WHOLE_FORM, isUpgraded() ? `${UPGRADED} What you typed will be kept.` : UNREACHABLE]]));
    else if (!outcome.ok) refuse(outcome);
    else {
      if (staysOpen && outcome.row) goOnFrom(outcome.row);
      else setSaved(true);
      onSaved(outcome);
    }
  }

  function goOnFrom(saved: Row): void {
    setSeen({ row: { id: saved.id, version: saved.version }, values: saved });
    setConflicts(undefined);
    replace({});
  }

  function refuse({ current, fields = [], message, typeVersion, ...refusal }: Refusal): void {
    const problems = refusal.problems.map((problem) => inFormWords(form, problem));
    setLinked(problems.filter(({ params }) => params?.href));
    if ((typeVersion ?? 0) > (form.typeVersion ?? Infinity)) {
      // What is wrong with a field that this form lacks would make no sense in it.
      const known = problems.filter(({ path: [first] }) => !first || form.fields.some(({ key }) => key === first));
      return setRefused(errorsOf(form, [...known, { path: [], message: OUTDATED }]));
    }
    if (!current) return setRefused(errorsOf(form, problems.length > 0 ? problems : [{ path: [], message }]));
    const clashing = conflictsOf(form, typed.edits, current);
    const others = [...form.fields, ...fields.filter(({ key }) => !form.fields.some((own) => own.key === key))];
    setTheirChanges(
      changedMeanwhile(
        others.filter((field) => !clashing.includes(field)),
        form.values,
        current,
      ),
    );
    setSeen({ row: { id: current.id, version: current.version }, values: current });
    setConflicts(
      clashing.map((field) => ({ field, mine: changes[field.key] ?? null, theirs: current[field.key] ?? null })),
    );
    replace(
      Object.fromEntries(Object.entries(changes).filter(([key]) => !clashing.some((field) => field.key === key))),
    );
  }

  return {
    ...typed,
    form,
    values: { ...form.values, ...typed.edits },
    errors: new Map([...refused, ...typed.errors]),
    links: new Map(
      linked
        .map(({ path, params = {} }) => [errorKeyOf(form, path), params] as const)
        .filter(([key]) => refused.has(key) && !typed.errors.has(key)),
    ),
    conflicts,
    theirChanges,
    mustChoose,
    isSaved,
    edit(key, value) {
      setRefused(new Map([...refused].filter(([each]) => each !== key)));
      typed.edit(key, value);
    },
    submit() {
      if (typed.isSubmitting || isSaved) return;
      setRefused(new Map());
      setLinked([]);
      void typed.submit(send);
    },
  };
}

/** The form has checked its fields and choices. If the server knows others by now, it names them by their keys. */
function inFormWords(form: FormDescription, problem: Problem): Problem {
  const field = fieldOf(form, String(problem.path[0]));
  if (field && problem.params?.kind === "field") return { ...problem, message: FIELD_IS_GONE };
  return field?.options && problem.code === "bad-value" ? { ...problem, message: NOT_OFFERED } : problem;
}
