import clsx from "clsx";
import type { Value } from "@/lib/model/resources/value";
import { type Display } from "@/lib/rows/display";
import type { ReactNode } from "react";
import type { Field } from "@/lib/model/resources/resource";
import { valueText } from "@/lib/model/resources/value-text";
import type { ShownTotal } from "@/lib/rows/shown-totals";
import { FieldValue } from "./field-value";

interface TotalValueProps {
  field: Field;
  value: Value | undefined;
  total: ShownTotal;
  display: Display;
}

/** A total, and how far it is from the maximum that a limit gives it. */
export function TotalValue({ field, value, total: { isWhole, max }, display }: TotalValueProps): ReactNode {
  const note = !isWhole && (
    <span className="text-xs text-muted">
      {max === undefined ? "of those you can see" : "counting only those you can see"}
    </span>
  );
  if (max === undefined) {
    return (
      <>
        <FieldValue field={field} value={value} {...display} /> {note}
      </>
    );
  }
  const used = Number(value);
  const text = [used, max].map((amount) => valueText(field, amount, display).replace(/\.00$/, "")).join(" of ");
  const percent = max > 0 ? Math.max(0, Math.min(100, Math.round((used / max) * 100))) : used > 0 ? 100 : 0;
  return (
    <>
      {text} {note}
      <div
        role="meter"
        aria-label={field.label}
        aria-valuenow={percent}
        aria-valuetext={text}
        className="my-1 h-2 max-w-72 overflow-hidden rounded-full bg-line"
      >
        <div className={clsx("h-full", used > max ? "bg-danger" : "bg-accent")} style={{ width: `${percent}%` }} />
      </div>
    </>
  );
}
