"use client";

import clsx from "clsx";
import type { ComponentProps, KeyboardEvent, ReactNode } from "react";
import { NOTHING, useSelection } from "./selection";

/** `className` sizes the area that takes a click. */
export function SelectRow({ id, title, className }: { id: string; title: string; className?: string }): ReactNode {
  const { has, toggle } = useSelection();
  return (
    <Box
      aria-label={`Select ${title}`}
      className={className}
      checked={has(id)}
      onChange={({ nativeEvent }) => toggle(id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
    />
  );
}

export function SelectPage({ className }: { className?: string }): ReactNode {
  const { shown, has, set, replace, selection } = useSelection();
  const isWhole = shown.every(has);
  const isPart = !isWhole && shown.some(has);
  return (
    <Box
      aria-label="Select this page"
      className={className}
      checked={isWhole}
      ref={(input) => void (input && (input.indeterminate = isPart))}
      onChange={() => (isWhole && "allBut" in selection ? replace(NOTHING) : set(shown, !isWhole))}
    />
  );
}

function Box({ className, ...input }: ComponentProps<"input">): ReactNode {
  return (
    // It lies above a row's link. A tick made before the scripts have loaded would be lost, so it waits for them.
    <label className={clsx("select-box", className)}>
      <input type="checkbox" autoComplete="off" data-select onKeyDown={move} {...input} />
    </label>
  );
}

/** The arrows go from row to row, and Enter to the actions, which may be fifty rows of tab stops away. */
function move(event: KeyboardEvent<HTMLInputElement>): void {
  const boxes = [...document.querySelectorAll<HTMLElement>("[data-select]")];
  const at = boxes.indexOf(event.currentTarget);
  const targets: Record<string, HTMLElement | null | undefined> = {
    ArrowDown: boxes[at + 1],
    ArrowUp: boxes[at - 1],
    Enter: document.querySelector<HTMLElement>("[data-bulk-actions] button"),
  };
  if (!targets[event.key]) return;
  event.preventDefault();
  targets[event.key]?.focus();
}
