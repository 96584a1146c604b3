"use client";

import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { SelectRow } from "@/components/bulk/select-box";
import { FieldValue } from "@/components/row/field-value";
import { LinkPending } from "@/components/ui/link-pending";
import { type Field, isEmpty, type Value } from "@/lib/resources/resource";
import type { Display } from "@/lib/rows/display";
import { isFigure } from "./is-figure";

interface TableRowsProps {
  /** A row's `values` are in the order of the columns. */
  rows: readonly { id: string; title: string; heading: ReactNode; values: readonly Value[] }[];
  columns: readonly Field[];
  display: Display;
  isSelectable: boolean;
}

/** A client component, as a server one's every cell is rendered and sent twice: as HTML, and as React's payload. */
export function TableRows({ rows, columns, display, isSelectable }: TableRowsProps): ReactNode {
  return rows.map(({ id, title, heading, values }) => (
    <tr key={id} className="list-row">
      {isSelectable && (
        <td className="top-0 right-0 p-0 max-sm:absolute">
          <SelectRow id={id} title={title} className="size-12 sm:h-11 sm:w-10 sm:pl-1" />
        </td>
      )}
      <th scope="row" className={isSelectable ? "max-sm:pr-9" : undefined}>
        {heading}
      </th>
      {columns.map((field, index) => (
        <td
          key={field.key}
          data-label={field.label}
          className={clsx("list-cell", isEmpty(values[index]) && "max-sm:hidden", isFigure(field) && "sm:text-right")}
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
    </tr>
  ));
}

/** It covers its whole row. */
export function RowLink({ href, title }: { href: string; title: string }): ReactNode {
  return (
    <Link href={href} prefetch={false} className="block truncate leading-6 after:absolute after:inset-0">
      <bdi>{title}</bdi>
      <LinkPending />
    </Link>
  );
}
