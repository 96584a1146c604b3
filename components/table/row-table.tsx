import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { SelectPage } from "@/components/bulk/select-box";
import { ActionButton } from "@/components/row/action-button";
import { Link } from "@/components/ui/link";
import { HeaderCell, Table } from "@/components/ui/table";
import { routes } from "@/lib/base/routes";
import type { Field } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import { capitalize } from "@/lib/model/resources/words";
import type { ListedRows, Listing } from "@/lib/rows/listing/load-listing";
import { listHref } from "@/lib/rows/listing/params";
import { pageOf } from "@/lib/rows/page-of";
import { isFigure } from "./is-figure";
import { SumRow } from "./sum-row";
import { RowLink, TableRows } from "./table-rows";

/** Puts what is particular to a resource, such as an avatar, around the link that titles a row. */
export type Lead = (row: Row, link: ReactNode) => ReactNode;

interface RowTableProps {
  listing: Listing;
  rows: ListedRows;
  /** The list's own address. Without it, the headers do not sort. */
  path?: string;
  lead?: Lead;
}

/** On a phone each row folds into a card: its title, then its values with their labels. */
export function RowTable({ listing, rows, path, lead = (_, link) => link }: RowTableProps): ReactNode {
  const { resource } = listing;
  const titleField = resource.fields.find(({ key }) => key === resource.title);
  const { columns, display } = rows;
  const selectable = new Set(rows.selectable);
  const hasActions = Object.values(rows.actions ?? {}).some(({ length }) => length > 0);
  const shown = rows.items.map((row) => {
    const title = titleOf(resource, row);
    // An assignment has no page of its own.
    const href = (display.isPublic ? routes.publicRow : resource.key === "assignments" ? pageOf : routes.row)(
      resource.key,
      row,
    );
    const values = columns.map(({ key }) => row[key]);
    const target = {
      resource: resource.key,
      singular: resource.singular,
      id: row.id,
      version: row.version,
      title: rows.fullTitles?.[row.id] ?? title,
    };
    return {
      id: row.id,
      title,
      heading: lead(row, <RowLink href={href} title={title} />),
      values,
      isSelectable: selectable.has(row.id),
      ...(hasActions && {
        buttons: (rows.actions?.[row.id] ?? []).map((action) => (
          <ActionButton key={action.key} action={action} target={target} isInList />
        )),
      }),
    };
  });
  return (
    <Table
      aria-label={resource.label}
      className={clsx("max-sm:block sm:[&_td:first-child+th]:pl-1", resource.pages?.isWrapped && "list-wrapped")}
    >
      <thead className="max-sm:hidden">
        <tr>
          {selectable.size > 0 && (
            <td className="w-10 bg-sunken p-0">
              <SelectPage className="h-9 w-10 pl-1" />
            </td>
          )}
          {titleField ? (
            <SortHeader field={titleField} listing={listing} path={path} />
          ) : (
            <HeaderCell>{capitalize(resource.singular)}</HeaderCell>
          )}
          {columns.map((field) => (
            <SortHeader key={field.key} field={field} listing={listing} path={path} />
          ))}
          {hasActions && (
            <HeaderCell>
              <span className="sr-only">Actions</span>
            </HeaderCell>
          )}
        </tr>
      </thead>
      <tbody className="max-sm:block">
        <TableRows rows={shown} columns={columns} display={display} />
      </tbody>
      <SumRow rows={rows} hasActions={hasActions} />
    </Table>
  );
}

interface SortHeaderProps {
  field: Field;
  listing: Listing;
  path?: string;
  className?: string;
}

export function SortHeader({ field, listing, path, className }: SortHeaderProps): ReactNode {
  if (!path) return <HeaderCell className={clsx(isFigure(field) && "text-right")}>{field.label}</HeaderCell>;
  const [isUp, isDown] = [listing.sort === field.key, listing.sort === `-${field.key}`];
  return (
    <HeaderCell
      aria-sort={isUp ? "ascending" : isDown ? "descending" : undefined}
      className={clsx(isFigure(field) && "text-right", className)}
    >
      <Link
        href={listHref(path, listing.params, { sort: isUp ? `-${field.key}` : field.key })}
        scroll={false}
        className={clsx("inline-flex h-7 min-w-6 items-center gap-1 hover:text-ink", (isUp || isDown) && "text-ink")}
      >
        {field.label}
        {isUp && <ArrowUp className="size-3" />}
        {isDown && <ArrowDown className="size-3" />}
      </Link>
    </HeaderCell>
  );
}
