import clsx from "clsx";
import type { ReactNode } from "react";
import { CARD } from "@/components/ui/section";
import { zoneName } from "@/lib/base/time/format";
import type { Field } from "@/lib/model/resources/resource";
import { isEmpty } from "@/lib/model/resources/value";
import type { Detail } from "@/lib/rows/detail";
import { FieldValue } from "./field-value";
import { TotalValue } from "./total-value";

const STAMPS = ["key", "createdAt", "createdBy", "updatedAt"];

interface FieldListProps {
  detail: Detail;
  /** Fields that the page shows in another way. */
  except?: readonly string[];
}

/** A row's visible values, then, more quietly, who made it and when. */
export function FieldList({
  detail: { resource, row, fields, display, totals },
  except = [],
}: FieldListProps): ReactNode {
  const shown = fields.filter(({ key }) => key !== resource.title && !except.includes(key));
  const own = shown.filter(({ key }) => !STAMPS.includes(key));
  const stamps = shown.filter(({ key }) => STAMPS.includes(key) && !isEmpty(row[key]));
  const valueOf = (field: Field): ReactNode => {
    const [value, total] = [row[field.key], field.total && totals[field.key]];
    if (total) return <TotalValue field={field} value={value} total={total} display={display} />;
    return <FieldValue field={field} value={value} {...display} isRoomy />;
  };
  return (
    <div className={clsx(CARD, "divide-y overflow-hidden")}>
      {[own, stamps].map(
        (group) =>
          group.length > 0 && (
            <dl key={group[0]?.key} className={clsx("px-4 py-2", group === stamps && "bg-sunken text-xs text-muted")}>
              {group.map((field) => (
                <div
                  key={field.key}
                  className={clsx(
                    "grid grid-cols-[7rem_minmax(0,1fr)] items-baseline gap-3 wrap-anywhere",
                    group === own && "py-1",
                  )}
                >
                  <dt className="leading-6 text-muted">{field.label}</dt>
                  <dd className="leading-6">
                    {valueOf(field)}
                    {field.type === "dateTime" && row[field.key] && (
                      <span className="text-xs whitespace-nowrap text-muted"> {zoneName(display.timeZone)}</span>
                    )}
                  </dd>
                </div>
              ))}
            </dl>
          ),
      )}
      {own.length + stamps.length === 0 && (
        <p className="px-4 py-3 text-muted">Your roles show nothing more of this {resource.singular}.</p>
      )}
    </div>
  );
}
