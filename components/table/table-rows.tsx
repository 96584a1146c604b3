"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { SelectRow } from "@/components/bulk/select-box";
import { FieldValue } from "@/components/row/field-value";
import { Link } from "@/components/ui/link";
import { isText, type Field } from "@/lib/model/resources/resource";
import { isEmpty, type Value } from "@/lib/model/resources/value";
import type { Display } from "@/lib/rows/display";
import { isFigure } from "./is-figure";

/** A longer title does not fit the narrowest first column, and keeps more room. */
const LONG_TITLE = 18;

interface TableRowsProps {
  rows: readonly {
    id: string;
    title: string;
    heading: ReactNode;
    /** In the order of the columns. A hidden one is undefined. */
    values: readonly (Value | undefined)[];
    isSelectable: boolean;
    /** Present on every row or on none. */
    buttons?: ReactNode[];
  }[];
  columns: readonly Field[];
  display: Display;
}

/** A client component, as a server one's every cell is rendered and sent twice: as HTML, and as React's payload. */
export function TableRows({ rows, columns, display }: TableRowsProps): ReactNode {
  const hasBoxes = rows.some(({ isSelectable }) => isSelectable);
  return rows.map(({ id, title, heading, values, isSelectable, buttons }) => (
    <tr key={id} className="list-row">
      {hasBoxes && (
        <td className="top-0 right-0 p-0 max-sm:absolute">
          {isSelectable && <SelectRow id={id} title={title} className="size-12 sm:h-11 sm:w-10 sm:pl-1" />}
        </td>
      )}
      <th scope="row" className={isSelectable ? "max-sm:pr-9" : undefined}>
        {/* In a grid a long title gives way, where it would otherwise push the last columns out of sight. */}
        <div className={clsx("grid grid-cols-1", title.length > LONG_TITLE && "sm:min-w-56")}>{heading}</div>
      </th>
      {columns.map((field, index) => (
        <td
          key={field.key}
          data-label={field.label}
          className={clsx(
            "list-cell",
            (isText(field) || (field.options && !field.ofRoles)) && "list-text",
            isEmpty(values[index]) && (values[index] !== undefined || field.roles) && "max-sm:hidden",
            isFigure(field) && "sm:text-right",
          )}
        >
          <div
            className={clsx(
              field.type === "choices" ? "sm:max-w-72" : "truncate sm:max-w-60",
              field.type === "longText" && "*:truncate",
              isFigure(field) && "sm:ml-auto",
            )}
          >
            <FieldValue field={field} value={values[index]} {...display} />
          </div>
        </td>
      ))}
      {buttons && (
        <td className={clsx("sm:px-3", buttons.length === 0 && "max-sm:hidden")}>
          <div className="flex gap-1.5 max-sm:mt-1 max-sm:flex-wrap sm:justify-end">{buttons}</div>
        </td>
      )}
    </tr>
  ));
}

/** It covers its whole row. */
export function RowLink({ href, title }: { href: string; title: string }): ReactNode {
  return (
    <Link href={href} className="block truncate leading-6 after:absolute after:inset-0">
      {title}
    </Link>
  );
}
