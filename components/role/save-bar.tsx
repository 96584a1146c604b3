import clsx from "clsx";
import { ChevronsDown, ChevronUp } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { keepFocusClear } from "@/components/form/keep-focus-clear";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { Button, LinkButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { orRetry } from "@/components/ui/or-retry";
import { EVERYONE } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import type { EditorView } from "@/lib/domain/roles/editor-view";
import { changedValues, changesOf } from "@/lib/domain/roles/role-changes";
import { quantity } from "@/lib/model/resources/words";
import { ChangeList } from "./change-list";
import type { RoleDraft } from "./use-role-draft";
import { useSaveRole } from "./use-save-role";

// None of these shows before a change, so the page loads without them.
const ImpactPreview = lazy(async () => ({
  default: await orRetry(async () => (await import("@/components/access/impact-preview")).ImpactPreview),
}));
const PresentConflicts = lazy(async () => ({
  default: await orRetry(async () => (await import("./present-conflicts")).PresentConflicts),
}));
const NewerVersion = lazy(async () => ({
  default: await orRetry(async () => (await import("./newer-version")).NewerVersion),
}));

/** So many of the changes are shown until all are asked for. */
const FEW = 2;

const GRANTING = ["includes", "allow", "deny"];
const CONSTRAINING = ["includes", "maxHolders", "maxProjects", "excludes"];

/** The save step: what would change, what stands in its way, and the buttons. */
export function SaveBar({ view, draft }: { view: EditorView; draft: RoleDraft }): ReactNode {
  const { stored, before, matrix, isTouched } = draft;
  const { save, pending, refusal, newer } = useSaveRole(view, draft);
  const [isOpen, setOpen] = useState(false);
  useUnsavedWarning(isTouched && !pending);
  if (stored && !isTouched && !newer) return null;

  const changes = changesOf(matrix.policy, before, matrix.role);
  const values = changedValues(before, matrix.role);
  const constrains = stored && CONSTRAINING.some((setting) => setting in values);
  const title = stored || changes.length > 0 ? quantity(changes.length, "unsaved change") : "Nothing chosen yet";
  return (
    <section
      ref={keepFocusClear}
      data-save-bar
      aria-label="Unsaved changes"
      className="sticky bottom-3 z-20 mx-auto w-full max-w-3xl animate-appear rounded-xl bg-raised shadow-float **:-scroll-mb-20!"
    >
      <div className="flex max-h-[45dvh] flex-col gap-3 overflow-y-auto px-4 pt-3 *:shrink-0 not-has-[li,[role=alert],p]:hidden">
        <Suspense>{newer && <NewerVersion draft={draft} current={newer} />}</Suspense>
        {refusal && <Notice tone="danger">{refusal}</Notice>}
        {matrix.role.key === EVERYONE && changes.some(({ effect }) => effect === "more") && (
          <Notice tone="warning">Saving opens this to anyone on the internet.</Notice>
        )}
        <Suspense>{constrains && <PresentConflicts role={matrix.role} />}</Suspense>
        <ChangeList label="Your changes" changes={isOpen ? changes : changes.slice(-FEW)} />
        {stored && !newer && GRANTING.some((setting) => setting in values) && (
          <Suspense>
            <ImpactPreview proposal={{ role: stored.id, values }} />
          </Suspense>
        )}
        {/* The sign that there is more sticks to the lower edge, until the end of the content slides over it. */}
        <div className="sticky bottom-0 -mx-4 -mt-3 flex h-4 justify-center border-t bg-raised text-muted">
          <ChevronsDown className="size-3.5" />
        </div>
        <div className="relative -mx-4 -mt-7 h-4 bg-raised" />
      </div>
      <div className="flex items-center gap-2 py-2.5 pr-3 pl-4">
        <p role="status" className="font-medium">
          {title}
        </p>
        {changes.length > FEW && (
          <Button
            variant="ghost"
            size="sm"
            aria-label="Show all"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            <span className="max-sm:hidden">Show all</span>
            <ChevronUp className={clsx(isOpen && "rotate-180")} />
          </Button>
        )}
        <span className="flex-1" />
        {stored ? (
          <Button onClick={() => draft.reset(newer)}>Discard</Button>
        ) : (
          <LinkButton href={routes.list("roles")} className="max-sm:hidden">
            Cancel
          </LinkButton>
        )}
        <Button variant="primary" pending={pending} onClick={save}>
          {stored ? "Save" : "Create role"}
        </Button>
      </div>
    </section>
  );
}
