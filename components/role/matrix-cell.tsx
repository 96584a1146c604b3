import clsx from "clsx";
import { ChevronDown, ShieldAlert } from "lucide-react";
import { lazy, type ReactNode, Suspense, useId, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Isolated } from "@/components/ui/isolated";
import { orRetry } from "@/components/ui/or-retry";
import { actionInWords } from "@/lib/access/explain/grant-words";
import type { Question } from "@/lib/access/role-grants";
import { captionOf, whyNotGrant } from "@/lib/domain/roles/cell-words";
import { cellState } from "@/lib/domain/roles/cells";
import { cellAt, grantableUnits, isTicked, tick, untick, withView, wouldAdd } from "@/lib/domain/roles/edit-cell";
import { whyTrusted } from "@/lib/domain/roles/matrix-layout";
import { isSame } from "@/lib/model/resources/value";
import { actionLabel, capitalize } from "@/lib/model/resources/words";
import type { MatrixProps } from "./permission-matrix";
import { StateMark } from "./state-mark";

const CellEditor = lazy(async () => ({ default: await orRetry(async () => (await import("./cell-editor")).default) }));

interface MatrixCellProps extends MatrixProps {
  question: Question;
  /** Its column's heading names the action, where there is room for columns. */
  inColumn: boolean;
  mayAllow: boolean;
}

export function MatrixCell({ view, matrix, onChange, question, inColumn, mayAllow }: MatrixCellProps): ReactNode {
  const id = useId();
  // What the cell allowed when it was opened, while it is open.
  const [opened, setOpened] = useState<string>();
  const cell = cellAt(matrix.cells, question);
  const state = cellState(matrix.policy, matrix.role, question);
  const { text, detail } = captionOf(question, state);
  const name = capitalize(actionInWords(question));
  const ticked = isTicked(matrix.cells, question);
  const lock =
    mayAllow && !ticked && grantableUnits(matrix, question).length === 0 ? whyNotGrant(question, state) : undefined;
  const canToggle = mayAllow && (ticked || wouldAdd(matrix, question));
  const isChanged = view.stored !== null && !isSame(cell, cellAt(matrix.stored, question));
  const isPlain = state.kind === "off" || state.kind === "allowed";
  const mark = state.kind !== "off" ? state.kind : lock ? "locked" : mayAllow ? "off" : "none";

  function setOpen(open: boolean): void {
    const allowed = JSON.stringify(cell.allow);
    if (!open && allowed !== opened) onChange(withView(matrix, question));
    setOpened(open ? allowed : undefined);
  }

  return (
    <div
      className={clsx(
        "group relative flex min-w-0 rounded-md hover:bg-hover",
        inColumn ? "min-h-10" : "min-h-10 xl:min-h-7",
        isChanged && "bg-warning-soft!",
      )}
    >
      {mayAllow ? (
        <button
          type="button"
          role="checkbox"
          aria-label={name}
          aria-checked={ticked}
          aria-disabled={!canToggle}
          aria-describedby={id}
          title={lock}
          onClick={() => (canToggle ? onChange((ticked ? untick : tick)(matrix, question)) : setOpen(true))}
          className="grid w-7 shrink-0 place-items-center rounded-md"
        >
          <StateMark mark={mark} />
        </button>
      ) : (
        <span className="grid w-7 shrink-0 place-items-center">
          <StateMark mark={mark} />
        </span>
      )}
      <Dialog
        wide
        open={opened !== undefined}
        onOpenChange={setOpen}
        title={name}
        trigger={
          <button
            type="button"
            title={lock}
            className="flex min-w-0 flex-1 items-center gap-1 rounded-md pr-1.5 text-left"
          >
            <span className="sr-only">{name}: </span>
            <span className="min-w-0 py-1 leading-4">
              <span
                aria-hidden
                className={clsx("block truncate", inColumn && "xl:hidden", state.kind === "off" && "text-muted")}
              >
                {actionLabel(question.action)}
              </span>
              <span
                id={id}
                className={clsx("block text-xs text-muted", isPlain && (inColumn ? "max-xl:sr-only" : "sr-only"))}
              >
                <span
                  className={clsx(
                    "line-clamp-2 wrap-anywhere",
                    inColumn && state.kind !== "inherited" && "xl:text-sm xl:leading-4",
                    state.kind === "limited" && (inColumn ? "max-xl:sr-only" : "sr-only"),
                    inColumn && state.kind !== "off" && "xl:text-ink",
                  )}
                >
                  <Isolated>{text}</Isolated>
                </span>{" "}
                {detail && (
                  <span className="block truncate">
                    <Isolated>{detail}</Isolated>
                  </span>
                )}
                <span className="sr-only">
                  {[lock, whyTrusted(question) && "Trusted right.", isChanged && "Changed."].filter(Boolean).join(" ")}
                </span>
              </span>
            </span>
            {whyTrusted(question) && <ShieldAlert className="size-3.5! text-warning-ink" />}
            {inColumn && (
              <ChevronDown className="absolute top-1/2 right-1 size-3.5! -translate-y-1/2 text-muted opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 max-xl:hidden" />
            )}
          </button>
        }
      >
        <Suspense fallback={<p className="h-40 text-muted">Loading…</p>}>
          <CellEditor view={view} matrix={matrix} onChange={onChange} question={question} mayAllow={mayAllow} />
        </Suspense>
      </Dialog>
      {isChanged && <span aria-hidden className="absolute top-1 right-1 size-1.5 rounded-full bg-warning-ink" />}
    </div>
  );
}
