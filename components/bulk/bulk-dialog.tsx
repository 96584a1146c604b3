"use client";

import { type FormEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { FormField } from "@/components/form/form-field";
import { useLocale } from "@/components/form/use-locale";
import { undoWords } from "@/components/row/undo-words";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { toast } from "@/components/ui/toast";
import { zoneName } from "@/lib/base/time/format";
import { isEmpty, type Value, type Values } from "@/lib/model/resources/value";
import type { BulkKind } from "@/lib/rows/listing/bulk-offer";
import type { OfferedAction } from "@/lib/rows/offered-actions";
import type { Preview, Selection, Task } from "@/lib/tools/bulk/task";
import type { BulkBarProps } from "./bulk-bar";
import { problemsOf, questionsOf, taskOf } from "./questions";
import { type Report, useBulk } from "./use-bulk";
import { Verdicts } from "./verdicts";
import { asClearing, wordingOf, wordingOfAction, type Wording } from "./wording";

interface BulkDialogProps extends Omit<BulkBarProps, "all"> {
  chosen: BulkKind | OfferedAction;
  selection: Selection;
  count: number | undefined;
  onClose: (isDone: boolean) => void;
}

const DEACTIVATING = "They lose all access at once. Their roles are kept in case they come back.";

/** Asks what to do, says what that would do to each row, and only then does it. */
export function BulkDialog({ chosen, offer, list, nouns, selection, count, onClose }: BulkDialogProps): ReactNode {
  const locale = useLocale();
  const zone = zoneName(useTimeZone());
  const form = useRef<HTMLFormElement>(null);
  // The count of "all matches" falls as soon as the list is refreshed.
  const [usual] = useState(() =>
    typeof chosen === "string" ? wordingOf(chosen, nouns, count, list.resource) : wordingOfAction(chosen, nouns, count),
  );
  const kind = typeof chosen === "string" ? chosen : "act";
  const [answers, setAnswers] = useState<Values>({});
  const [problems, setProblems] = useState<Record<string, string>>({});
  const { previewed, report, failure, isPending, ...bulk } = useBulk(selection);
  const questions = questionsOf({ kind, offer, resource: list.resource, zone }, answers);
  const task: Task =
    typeof chosen === "string" ? taskOf(chosen, questions, answers) : { kind: "act", action: chosen.key };
  const cleared =
    task.kind === "edit" && isEmpty(task.value as Value) && offer.fields.find(({ key }) => key === task.field);
  const wording = cleared ? asClearing(usual, cleared) : usual;
  const preview = (): void => bulk.preview({ list, task });
  const warnings: Partial<Record<Task["kind"], string>> = {
    act: typeof chosen === "string" ? undefined : chosen.explanation,
    deactivate: DEACTIVATING,
    delete: undoWords(offer.isRestorable),
  };
  const planned = previewed?.planned.length;
  const isApplying = isPending && previewed !== undefined;

  const start = useEffectEvent(() => void (questions.length === 0 && preview()));
  useEffect(() => start(), []);

  function answer(name: string, value: Value): void {
    setAnswers({ ...answers, [name]: value });
    setProblems({ ...problems, [name]: "" });
    bulk.forget();
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (isPending || previewed) return;
    const found = problemsOf(questions, answers, locale);
    flushSync(() => setProblems(found));
    if (Object.keys(found).length === 0) preview();
    else form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }

  function onApplied({ done, skipped, warnings: told }: Report): void {
    if (skipped.length + told.length > 0) return;
    toast.success(`${wording.things(done.length)} ${wording.done}`);
    onClose(true);
  }

  return (
    <Dialog
      open
      title={wording.title}
      description={report ? undefined : warnings[kind]}
      onOpenChange={() => !isApplying && onClose(report !== undefined)}
    >
      {report ? (
        <>
          <Reported report={report} wording={wording} />
          <DialogActions cancel="Done" />
        </>
      ) : (
        <form ref={form} noValidate onSubmit={onSubmit}>
          <div className="grid grid-cols-1 gap-4">
            <fieldset disabled={isApplying} className="grid min-w-0 grid-cols-2 gap-x-3 gap-y-4 empty:hidden">
              {questions.map(({ name, ...question }) => (
                <FormField
                  key={name}
                  {...question}
                  existingOnly
                  className={kind === "give" && (name === "from" || name === "until") ? undefined : "col-span-2"}
                  value={answers[name] ?? null}
                  error={problems[name]}
                  onChange={(value) => answer(name, value)}
                />
              ))}
            </fieldset>
            {previewed && <Previewed preview={previewed} wording={wording} isDeletion={kind === "delete"} />}
            {isPending && !previewed && (
              <p role="status" className="text-muted">
                Checking each row…
              </p>
            )}
            {failure && !isPending && <Notice tone="danger">{failure}</Notice>}
          </div>
          <DialogActions cancel={planned === 0 ? "Close" : "Cancel"}>
            {planned === undefined ? (
              <Button key="preview" type="submit" variant="primary" pending={isPending}>
                Preview
              </Button>
            ) : (
              planned > 0 && (
                <Button
                  variant={kind === "delete" || kind === "deactivate" ? "danger" : "primary"}
                  pending={isPending}
                  // The second half of a double click on Preview must not confirm what nobody has read.
                  onClick={({ detail }) => detail < 2 && bulk.apply(onApplied)}
                >
                  {wording.confirm(planned)}
                </Button>
              )
            )}
          </DialogActions>
        </form>
      )}
    </Dialog>
  );
}

function Previewed(props: { preview: Preview; wording: Wording; isDeletion: boolean }): ReactNode {
  const { planned, skipped, consequences } = props.preview;
  const { things, done } = props.wording;
  if (planned.length + skipped.length === 0) return <Notice>Nothing matches any more.</Notice>;
  const isAlone = props.isDeletion && consequences.length === 0;
  return (
    <Verdicts
      done={planned.map(({ title }) => title)}
      doneHeading={`${things(planned.length)} will be ${done}`}
      notes={isAlone ? ["Nothing else that you can see is removed."] : consequences}
      skipped={skipped}
      skippedHeading={
        planned.length > 0 ? `${skipped.length.toLocaleString("en")} will not be ${done}` : `Nothing will be ${done}`
      }
    />
  );
}

function Reported({ report: { done, skipped, warnings }, wording }: { report: Report; wording: Wording }): ReactNode {
  return (
    <Verdicts
      done={done}
      doneHeading={`${wording.things(done.length)} ${wording.done}`}
      notes={warnings}
      skipped={skipped}
      skippedHeading={`${wording.things(skipped.length)} not ${wording.done} after all`}
    />
  );
}
