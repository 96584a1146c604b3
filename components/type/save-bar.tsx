import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { flushSync } from "react-dom";
import { keepFocusClear } from "@/components/form/keep-focus-clear";
import { StaleNotice } from "@/components/form/stale-notice";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { ChangeList } from "@/components/role/change-list";
import { Button, LinkButton } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import { toast } from "@/components/ui/toast";
import { routes } from "@/lib/base/routes";
import { BLANK_TYPE, changedValues } from "@/lib/domain/record-types/draft";
import { unfinished } from "@/lib/domain/record-types/draft-problems";
import type { StoredType } from "@/lib/domain/record-types/editor-view";
import { changesOf } from "@/lib/domain/record-types/type-changes";
import { isolate } from "@/lib/model/resources/isolate";
import { quantity } from "@/lib/model/resources/words";
import type { TypeDraft } from "./use-type-draft";

const ReviewDialog = dynamic(() => orRetry(async () => (await import("./review-dialog")).ReviewDialog));

const UNADDED = "form[data-unadded]";

export function SaveBar({ draft }: { draft: TypeDraft }): ReactNode {
  const { stored, before, type, resource, isTouched, problems } = draft;
  const router = useRouter();
  const button = useRef<HTMLButtonElement>(null);
  const [isReviewing, setReviewing] = useState(false);
  const [isLeaving, leave] = useTransition();
  const [isOpening, open] = useTransition();
  const [newer, setNewer] = useState<StoredType>();
  useUnsavedWarning(isTouched && !isLeaving);
  if (stored && !isTouched) return null;

  const changes = changesOf(before, type);
  const submission = stored
    ? { stored: { id: stored.id, version: stored.version }, values: changedValues(before, type) }
    : { values: changedValues(BLANK_TYPE, type) };

  function review(): void {
    flushSync(() => draft.showProblems());
    if (unfinished(type, before).length === 0 && !document.querySelector(UNADDED)) open(() => setReviewing(true));
    else showFirstFault();
  }

  function close(): void {
    flushSync(() => setReviewing(false));
    button.current?.focus();
    // The dialog gives the focus back in a timer of its own, so this waits its turn.
    setTimeout(showFirstFault);
  }

  function done(saved: StoredType | undefined): void {
    setReviewing(false);
    toast.success(`${isolate(resource.label)} ${stored ? "saved" : "created"}`);
    if (stored && saved) draft.reset(saved);
    leave(() => {
      if (!stored || !saved) router.replace(saved ? routes.row("types", type.key) : routes.list("types"));
      // The sidebar names the type too.
      router.refresh();
    });
  }

  return (
    <section
      ref={keepFocusClear}
      data-save-bar
      aria-label="Unsaved changes"
      className="sticky bottom-3 z-20 mx-auto w-full max-w-3xl animate-appear rounded-xl bg-raised shadow-float **:-scroll-mb-20!"
    >
      {newer && stored && newer.version > stored.version && (
        <div className="max-h-[45dvh] overflow-y-auto px-3 pt-3">
          <StaleNotice noun="record type" onRebase={() => draft.rebase(newer)} onReset={() => draft.reset(newer)}>
            <ChangeList label="Their changes" changes={changesOf(before, newer.definition)} />
          </StaleNotice>
        </div>
      )}
      <div className="flex items-center gap-2 py-2.5 pr-3 pl-4">
        <p role="status" className="flex-1 font-medium">
          {problems.length > 0 ? (
            <span className="text-danger-ink">{quantity(problems.length, "thing needs", "things need")} attention</span>
          ) : stored ? (
            quantity(Math.max(changes.length, 1), "unsaved change", "unsaved changes")
          ) : (
            "Not created yet"
          )}
        </p>
        {stored ? (
          <Button onClick={() => draft.reset()}>Discard</Button>
        ) : (
          <LinkButton href={routes.list("types")} className="max-sm:hidden">
            Cancel
          </LinkButton>
        )}
        <Button
          ref={button}
          variant="primary"
          pending={isOpening || isLeaving}
          onClickCapture={addWhatIsTyped}
          onClick={review}
        >
          Review and save
        </Button>
      </div>
      {isReviewing && (
        <ReviewDialog
          resource={resource}
          submission={submission}
          changes={changes}
          onClose={close}
          onSaved={done}
          onRefused={(refusal) => {
            if (!refusal.newer) return draft.showProblems(refusal.problems.filter(({ path }) => path.length > 0));
            setNewer(refusal.newer);
            close();
          }}
        />
      )}
    </section>
  );
}

/** A label that was typed but not added would be lost by the save. This runs first, so that the click sees the result. */
function addWhatIsTyped(): void {
  for (const form of document.querySelectorAll<HTMLFormElement>(UNADDED)) {
    flushSync(() => form.requestSubmit());
  }
}

/** In the middle of the window, where this bar covers neither it nor its message. */
function showFirstFault(): void {
  const fault = document.querySelector<HTMLElement>("[data-draft] :is([aria-invalid=true], [role=alert])");
  fault?.focus({ preventScroll: true });
  fault?.scrollIntoView({ block: "center" });
}
