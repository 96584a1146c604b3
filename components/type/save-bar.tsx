import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { flushSync } from "react-dom";
import { toast } from "sonner";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { Button, LinkButton } from "@/components/ui/button";
import { quantity } from "@/lib/resources/words";
import { routes } from "@/lib/routes";
import { BLANK_TYPE } from "@/lib/types/draft";
import { changedValues, changesOf } from "@/lib/types/draft-changes";
import type { StoredType } from "@/lib/types/editor-view";
import { unfinished } from "@/lib/types/unfinished";
import { StaleNotice } from "./stale-notice";
import type { TypeDraft } from "./use-type-draft";

const ReviewDialog = dynamic(async () => (await import("./review-dialog")).ReviewDialog, { ssr: false });

export function SaveBar({ draft }: { draft: TypeDraft }): ReactNode {
  const { stored, before, type, resource, isTouched, problems } = draft;
  const router = useRouter();
  const button = useRef<HTMLButtonElement>(null);
  const [isReviewing, setReviewing] = useState(false);
  const [isLeaving, leave] = useTransition();
  const [newer, setNewer] = useState<StoredType>();
  useUnsavedWarning(isTouched && !isLeaving);
  if (stored && !isTouched) return null;

  const changes = changesOf(before, type);
  const submission = stored
    ? { stored: { id: stored.id, version: stored.version }, values: changedValues(before, type) }
    : { values: changedValues(BLANK_TYPE, type) };

  function review(): void {
    flushSync(() => draft.showProblems());
    if (unfinished(type).length === 0) setReviewing(true);
    else document.querySelector<HTMLElement>("main [aria-invalid=true]")?.focus();
  }

  function close(): void {
    flushSync(() => setReviewing(false));
    button.current?.focus();
  }

  function done(saved: StoredType | undefined): void {
    setReviewing(false);
    toast.success(`${resource.label} ${stored ? "saved" : "created"}`);
    if (stored && saved) draft.reset(saved);
    leave(() => {
      if (!stored || !saved) router.replace(saved ? routes.row("types", type.key) : routes.list("types"));
      // The sidebar names the type too.
      router.refresh();
    });
  }

  return (
    <section
      aria-label="Unsaved changes"
      className="sticky bottom-3 z-20 mx-auto w-full max-w-3xl animate-appear rounded-xl bg-raised shadow-float **:-scroll-mb-20!"
    >
      {newer && stored && newer.version > stored.version && <StaleNotice draft={draft} newer={newer} />}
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
        <Button ref={button} variant="primary" pending={isLeaving} onClick={review}>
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
