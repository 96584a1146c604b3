"use client";

import clsx from "clsx";
import { ChevronsUpDown, LoaderCircle, X } from "lucide-react";
import { type ReactNode, type RefObject, useId, useState } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL, CONTROL_HEIGHT } from "@/components/ui/inputs";
import { Popover } from "@/components/ui/popover";
import type { Option } from "@/lib/model/resources/resource";
import type { Choice } from "@/lib/rows/choices";
import type { Control } from "./control";

type ComboboxProps = Control & {
  /** What is being chosen. */
  label: string;
  chosen: readonly Choice[];
  multiple: boolean;
  placeholder?: string;
  pending?: boolean;
  trigger: RefObject<HTMLButtonElement | null>;
  onRemove: (value: string) => void;
  /** The list, which is mounted only while it is open. */
  children: (close: () => void) => ReactNode;
};

/** A control that shows what is chosen and opens a list. Several choices stand under it, each with its own button. */
export function Combobox(props: ComboboxProps): ReactNode {
  const {
    label,
    chosen,
    multiple,
    placeholder = "Choose…",
    pending,
    trigger,
    onRemove,
    onBlur,
    children,
    ...control
  } = props;
  const [open, setOpen] = useState(false);
  const listId = useId();
  const only = multiple ? undefined : chosen[0];
  const isClearable = only !== undefined && !control["aria-required"] && !control.disabled;

  function remove(value: string): void {
    onRemove(value);
    trigger.current?.focus();
  }

  return (
    <div className="grid min-w-0 content-start gap-1.5">
      <div className="relative min-w-0">
        <Popover
          id={listId}
          aria-label={`Choices for ${label}`}
          open={open}
          onOpenChange={setOpen}
          className="w-(--radix-popover-trigger-width) min-w-64"
          trigger={
            <button
              {...control}
              ref={trigger}
              type="button"
              role="combobox"
              aria-expanded={open}
              aria-controls={listId}
              className={clsx(CONTROL, CONTROL_HEIGHT, "flex items-center gap-2 pr-2 text-left")}
              onBlur={open ? undefined : onBlur}
              onKeyDown={(event) => {
                if (event.key !== "ArrowDown") return;
                event.preventDefault();
                setOpen(true);
              }}
            >
              <span dir="auto" className={clsx("flex-1 truncate", !only && "text-muted", isClearable && "mr-6")}>
                {only?.label ?? (chosen.length > 0 ? `${chosen.length} chosen` : placeholder)}
                <Detail choice={only} />
              </span>
              {pending ? (
                <LoaderCircle className="animate-spin text-muted" />
              ) : (
                <ChevronsUpDown className="text-muted" />
              )}
            </button>
          }
        >
          {children(() => setOpen(false))}
          {multiple && (
            // A phone has no Escape key.
            <div className="sticky bottom-0 flex justify-end border-t bg-raised p-1.5">
              <Button onClick={() => setOpen(false)}>Done</Button>
            </div>
          )}
        </Popover>
        {isClearable && (
          <span className="absolute top-1/2 right-7 -translate-y-1/2">
            <Remove option={only} onRemove={remove} />
          </span>
        )}
      </div>
      {multiple && chosen.length > 0 && <Chips options={chosen} onRemove={remove} />}
    </div>
  );
}

function Chips({ options, onRemove }: { options: readonly Choice[]; onRemove: OnRemove }): ReactNode {
  return (
    <ul aria-label="Chosen" className="flex min-w-0 flex-wrap gap-1">
      {options.map((option) => (
        <li key={option.value} className="flex max-w-full items-center rounded-md bg-hover pl-2 text-xs font-medium">
          <bdi className="truncate">
            {option.label}
            <Detail choice={option} />
          </bdi>
          <Remove option={option} onRemove={onRemove} />
        </li>
      ))}
    </ul>
  );
}

/** Without it, two people of one name would look the same once chosen. */
function Detail({ choice }: { choice?: Choice }): ReactNode {
  return choice?.detail && <span className="text-xs text-muted"> {choice.detail}</span>;
}

type OnRemove = (value: string) => void;

function Remove({ option, onRemove }: { option: Option; onRemove: OnRemove }): ReactNode {
  return (
    <button
      type="button"
      aria-label={`Remove ${option.label}`}
      className="grid size-6 shrink-0 place-items-center rounded-md text-muted hover:text-ink"
      onClick={() => onRemove(option.value)}
    >
      <X className="size-3.5" />
    </button>
  );
}
